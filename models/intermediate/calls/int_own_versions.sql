{{ config(materialized='table') }}

select
    days.call_date,
    {{ row_hash(['days.day_version', 'reference.numbering_version']) }} as calls_version,
    {{ row_hash(['days.day_version', 'reference.numbering_version', 'reference.rating_version']) }} as rating_version
from {{ ref('int_day_versions') }} as days
cross join {{ ref('int_reference_versions') }} as reference
where days.party = 'own'
