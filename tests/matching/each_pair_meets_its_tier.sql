-- Tiers run in order and to the end, so a pair's tier is the first that it satisfies.
select pairs.*
from {{ ref('int_match_pairs') }} as pairs
inner join {{ ref('int_match_windows') }} as windows on pairs.match_id = windows.match_id
where
    pairs.tier != coalesce(pairs.tier_of_numbers, 0)
    or abs(pairs.start_gap) > windows.start_tolerance
    or abs(pairs.duration_gap) > windows.duration_tolerance
