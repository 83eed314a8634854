select
    match_id,
    left(match_id, 3) as peer_eot,
    poi,
    call_date,
    result,
    {{ total('ours_calls') }} as ours_calls,
    {{ total('theirs_calls') }} as theirs_calls,
    {{ from_scaled('sum(ours_tenths)', 1) }} as ours_minutes,
    {{ from_scaled('sum(theirs_tenths)', 1) }} as theirs_minutes,
    {{ from_scaled('sum(ours_e5)', 5) }} as ours_amount,
    {{ from_scaled('sum(theirs_e5)', 5) }} as theirs_amount
from {{ ref('int_match_totals') }}
group by match_id, poi, call_date, result
