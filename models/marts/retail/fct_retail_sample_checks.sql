{{ config(materialized='table') }}

-- Appendix B, items 2 and 4 to 6. A share passes within z standard errors of the sector's.
with spans as (
    select
        sector,
        min(call_date) as first_date,
        max(call_date) as last_date
    from {{ ref('int_retail_priced_calls') }}
    group by sector
),

periods as (
    select
        sectors.sector,
        max(sectors.weekdays_e4 / (sectors.weekdays_e4 + sectors.saturdays_e4 + sectors.sundays_e4)) as usual_share,
        count(calendar.calendar_date) as days,
        count(case when calendar.day_type = 'weekday' then 1 end) as weekdays
    from {{ ref('stg_retail_sectors') }} as sectors
    left join spans on sectors.sector = spans.sector
    left join {{ ref('int_calendar') }} as calendar
        on calendar.calendar_date between spans.first_date and spans.last_date
    group by sectors.sector
),

checks as (
    select
        shares.sector,
        shares.criterion,
        shares.stratum,
        shares.wanted,
        shares.found,
        abs(shares.found - shares.wanted) <= parameters.z * sqrt(shares.wanted * (1 - shares.wanted) / shares.terminals)
            as is_met
    from {{ ref('int_retail_sample_shares') }} as shares
    cross join {{ ref('stg_retail_parameters') }} as parameters
    union all
    select
        sizes.sector,
        'terminals' as criterion,
        null as stratum,
        sizes.sample_size as wanted,
        {{ total('sampled.terminals') }} as found,
        {{ total('sampled.terminals') }} >= sizes.sample_size as is_met
    from {{ ref('fct_retail_sample_sizes') }} as sizes
    left join {{ ref('int_retail_usage') }} as sampled on sizes.sector = sampled.sector
    group by sizes.sector, sizes.sample_size
    union all
    select
        periods.sector,
        'days' as criterion,
        null as stratum,
        parameters.least_days as wanted,
        periods.days as found,
        periods.days >= parameters.least_days as is_met
    from periods
    cross join {{ ref('stg_retail_parameters') }} as parameters
    union all
    select
        sector,
        'weekdays' as criterion,
        null as stratum,
        days * usual_share as wanted,
        weekdays as found,
        abs(weekdays - days * usual_share) <= 1 as is_met
    from periods
)

select
    sector,
    criterion,
    stratum,
    cast(wanted as decimal(18, 4)) as wanted_value,
    cast(found as decimal(18, 4)) as found_value,
    is_met
from checks
