{{ config(materialized='table') }}

-- Every record that is not simply one whole call. A call is known by the id of its first record.
select
    cdr_id,
    call_date,
    call_id,
    case when cdr_id = call_id then 'first_slice' else 'later_slice' end as link,
    call_seconds,
    has_missing_slice
from {{ ref('int_slices') }}

union all

select
    repeated.cdr_id,
    repeated.call_date,
    coalesce(slices.call_id, repeated.duplicate_of, repeated.companion_of) as call_id,
    case when repeated.duplicate_of is not null then 'duplicate' else 'companion' end as link,
    cast(null as int) as call_seconds,
    false as has_missing_slice
from {{ ref('int_repeated_cdrs') }} as repeated
left join {{ ref('int_slices') }} as slices
    on coalesce(repeated.duplicate_of, repeated.companion_of) = slices.cdr_id
where coalesce(repeated.duplicate_of, repeated.companion_of) is not null
