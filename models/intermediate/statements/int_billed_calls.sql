{{ partitioned('int_own_versions', 'billing_version') }}

-- The POI tells apart only the two records of a call in transit. For any other, a POI that was renamed or
-- mapped anew does not make a new call. Nor does a prefix that is read otherwise, so only a number's last 8 digits
-- count. Format 1 took a caller that it could not read for withheld.
select
    calls.call_id,
    min(issued.reference_period) as reference_period,
    calls.call_date
from {{ ref('int_call_identities') }} as calls
inner join {{ ref('stg_issued_calls') }} as issued
    on
        calls.slice_date = issued.call_date
        and calls.answered_at = issued.answered_at
        and calls.callee_number % 100000000 = issued.callee_number % 100000000
inner join {{ ref('int_route_scenarios') }} as routes on calls.route_id = routes.route_id
where
    {{ is_stale('calls.call_date') }}
    and (calls.poi = issued.poi or routes.recorded_end = 'both')
    and (
        calls.caller_number % 100000000 = issued.caller_number % 100000000
        or (issued.caller_number = 0 and issued.issue_number is null)
    )
group by calls.call_id, calls.call_date
