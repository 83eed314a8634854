-- A POI's usual volume is its median over the days of the same kind in the month. A day stands out when it has
-- no calls, or under half or over twice the usual, by more than chance would give.
with volumes as (
    select
        poi,
        call_date,
        sum(distinct_calls) as calls
    from {{ ref('int_daily_charges') }}
    group by poi, call_date
),

spans as (
    select
        poi,
        min(call_date) as first_date,
        max(max(call_date)) over () as last_date
    from volumes
    group by poi
),

days as (
    select
        spans.poi,
        calendar.calendar_date as call_date,
        calendar.day_type,
        {{ period_of('calendar.calendar_date') }} as period,
        coalesce(volumes.calls, 0) as calls
    from spans
    inner join {{ ref('int_calendar') }} as calendar
        on calendar.calendar_date between spans.first_date and spans.last_date
    left join volumes on spans.poi = volumes.poi and calendar.calendar_date = volumes.call_date
),

usual as (
    select
        poi,
        period,
        day_type,
        cast(floor(median(calls)) as bigint) as usual_calls
    from days
    where calls > 0
    group by poi, period, day_type
)

select
    days.poi,
    days.call_date,
    cast(days.calls as bigint) as calls,
    usual.usual_calls,
    case when days.calls = 0 then 'silent' when days.calls < usual.usual_calls then 'low' else 'high' end as alert
from days
inner join usual on {{ same('poi, period, day_type', 'days', 'usual') }}
where
    (days.calls * 2 < usual.usual_calls or days.calls > 2 * usual.usual_calls)
    and usual.usual_calls >= 10
    and (days.calls = 0 or abs(days.calls - usual.usual_calls) > 6 * sqrt(usual.usual_calls))
