{{ by_match() }}

-- How far their clock is ahead of ours: for the window (a null POI), and for each POI with enough pairs.
select
    poi,
    cast(floor(median(start_gap)) as int) as clock_offset,
    match_id
from {{ ref('int_match_lone_pairs') }}
where {{ is_stale('match_id') }}
group by grouping sets ((match_id), (match_id, poi))
having poi is null or count(*) >= 20
