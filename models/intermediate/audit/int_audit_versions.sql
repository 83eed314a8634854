{{ config(materialized='table') }}

-- What a file's value field holds, and how old its calls are, depend on the whole file: so every day of a
-- counterparty is audited again when any of its files changes.
with peers as (
    select
        party,
        {{ checksum(['call_date', 'day_version']) }} as peer_version
    from {{ ref('int_day_versions') }}
    where party != 'own'
    group by party
)

select
    peers.party,
    {{ row_hash(['peers.peer_version', 'reference.numbering_version', 'reference.rating_version']) }} as audit_version
from peers
cross join {{ ref('int_reference_versions') }} as reference
