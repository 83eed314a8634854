-- Five or more calls of one side in a row at a POI, with no pair between them: the other was not recording.
with minutes as (
    select
        match_id,
        poi,
        {{ int_div('starts', 60) }} as minute,
        cast(null as bigint) as call_id,
        cast(null as boolean) as is_ours
    from {{ ref('int_match_pairs') }}
    group by 1, 2, 3
    union all
    select
        match_id,
        poi,
        {{ int_div('starts', 60) }} as minute,
        call_id,
        is_ours
    from {{ ref('int_match_unpaired') }}
    where exclusion is null
),

runs as (
    select
        *,
        count(case when call_id is null then 1 end) over (partition by match_id, poi order by minute) as run,
        count(case when call_id is null then 1 end) over (partition by match_id, poi) as paired_minutes,
        bool_or(call_id is null) over (partition by match_id, poi, minute) as is_paired_minute
    from minutes
)

select
    match_id,
    call_id
from runs
where call_id is not null and not is_paired_minute and paired_minutes > 0
qualify
    count(*) over (partition by match_id, poi, run, is_ours) >= 5
    and count(*) over (partition by match_id, poi, run, is_ours) * 10
    >= count(*) over (partition by match_id, poi, run) * 9
