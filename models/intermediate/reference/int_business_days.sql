{{ config(materialized='table') }}

with days as (
    select
        calendar_date,
        day_type = 'weekday'
        and calendar_date not in (select extra.holiday_date from {{ ref('stg_extra_holidays') }} as extra)
            as is_business_day
    from {{ ref('int_calendar') }}
)

select
    calendar_date,
    is_business_day,
    count(case when is_business_day then 1 end) over (order by calendar_date) as business_days_so_far
from days
