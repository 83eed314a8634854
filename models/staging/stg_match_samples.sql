with samples as (
    select
        peer_eot,
        upper(poi) as poi,
        {{ epoch_seconds('starts_at') }} as opens,
        {{ epoch_seconds('ends_at') }} as ends
    from {{ reference('match_samples') }} as match_samples
)

-- "09:00 to 10:00" ends at 09:59:59, and a day given twice is that whole day.
select
    peer_eot,
    poi,
    opens,
    case when ends <= opens then ends + 86399 when ends % 60 = 0 then ends - 1 else ends end as closes
from samples
