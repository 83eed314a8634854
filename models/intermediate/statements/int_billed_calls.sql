{{ partitioned('int_own_versions', 'billing_version') }}

select
    calls.call_id,
    min(issued.reference_period) as reference_period,
    calls.call_date
from {{ ref('int_call_identities') }} as calls
inner join {{ source('raw', 'issued_calls') }} as issued
    on
        calls.slice_date = issued.call_date
        and calls.answered_at = issued.answered_at
        and calls.poi = issued.poi
        and calls.caller_number = issued.caller_number
        and calls.callee_number = issued.callee_number
where {{ is_stale('calls.call_date') }}
group by calls.call_id, calls.call_date
