-- The outcome of each of our records. Lines that the loader refused have no date, and join in the marts.
select
    call_id as cdr_id,
    call_id,
    call_date,
    outcome,
    reason
from {{ ref('int_call_outcomes') }}

union all

select
    links.cdr_id,
    links.call_id,
    links.call_date,
    case when links.link = 'duplicate' then 'duplicate' else 'merged' end as outcome,
    case when links.link = 'duplicate' then 'same_fields' else links.link end as reason
from {{ ref('int_cdr_links') }} as links
inner join {{ ref('stg_files') }} as files on {{ load_of('links.cdr_id') }} = files.load_id
where links.link != 'first_slice' and files.party = 'own'
