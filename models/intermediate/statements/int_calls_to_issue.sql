-- What `detraf issue` adds to raw.issued_calls, for the period that it freezes.
with unbilled as (
    select distinct
        call_id,
        reference_period
    from {{ ref('fct_charges') }}
    where not is_issued
)

select
    unbilled.reference_period,
    calls.slice_date as call_date,
    calls.answered_at,
    calls.poi,
    calls.caller_number,
    calls.callee_number
from {{ ref('int_call_identities') }} as calls
inner join unbilled on calls.call_id = unbilled.call_id
