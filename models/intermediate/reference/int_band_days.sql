{{ config(materialized='table') }}

select
    bands.band_set,
    calendar.calendar_date,
    calendar.day_number,
    calendar.day_number * 86400 + bands.normal_from as normal_from,
    calendar.day_number * 86400 + bands.normal_to as normal_to,
    -- A running total turns "how much of this call was in normal hours" into a subtraction.
    cast(
        sum(bands.normal_to - bands.normal_from) over (partition by bands.band_set order by calendar.day_number)
        - (bands.normal_to - bands.normal_from) as bigint
    ) as normal_before
from {{ ref('int_calendar') }} as calendar
inner join {{ ref('stg_time_bands') }} as bands on calendar.day_type = bands.day_type
