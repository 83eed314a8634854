{{ config(materialized='table') }}

select
    coalesce(own.eot, listed.eot) as eot,
    coalesce(own.name, listed.name, own.eot, listed.eot) as name,
    coalesce(listed.legal_name, own.name, listed.name, own.eot, listed.eot) as legal_name,
    {%- for column in ['service', 'csp', 'cnpj', 'area_codes', 'region', 'holding', 'rn1', 'spid'] %}
    coalesce(own.{{ column }}, listed.{{ column }}) as {{ column }},
    {%- endfor %}
    listed.state,
    coalesce(listed.is_long_distance, false) as is_long_distance,
    coalesce(own.is_own, false) as is_own,
    own.eot is not null as is_typed,
    listed.eot is not null as is_listed
from {{ ref('stg_operators') }} as own
full join {{ ref('stg_operator_list') }} as listed on own.eot = listed.eot
