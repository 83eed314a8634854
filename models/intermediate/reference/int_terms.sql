{{ config(materialized='table') }}

select
    own_eot,
    peer_eot,
    term,
    value,
    valid_from,
    valid_to,
    1 + case when own_eot is null then 0 else 1 end + case when peer_eot is null then 0 else 2 end as precedence
from {{ ref('stg_agreements') }}

union all

select
    cast(null as string) as own_eot,
    cast(null as string) as peer_eot,
    term,
    default_value as value,
    date '1900-01-01' as valid_from,
    date '9999-12-31' as valid_to,
    0 as precedence
from {{ ref('stg_terms') }}
