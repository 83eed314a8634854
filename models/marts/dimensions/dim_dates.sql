-- The years that have traffic, and the next, in which their deadlines may fall.
with years as (
    select
        year(min(call_date)) as first_year,
        year(max(call_date)) + 1 as last_year
    from {{ ref('int_party_days') }}
)

select
    calendar.calendar_date,
    {{ period_of('calendar.calendar_date') }} as period,
    calendar.iso_weekday,
    calendar.day_type,
    business.is_business_day
from {{ ref('int_calendar') }} as calendar
inner join {{ ref('int_business_days') }} as business on calendar.calendar_date = business.calendar_date
inner join years on year(calendar.calendar_date) between years.first_year and years.last_year
