{{ config(severity='warn', meta={
    'advice': 'The own_eot of these POIs is not marked is_own in operators.'
}) }}

select
    pois.poi,
    pois.own_eot
from {{ ref('stg_pois') }} as pois
inner join {{ ref('int_listed_operators') }} as operators on pois.own_eot = operators.eot
where not operators.is_own
