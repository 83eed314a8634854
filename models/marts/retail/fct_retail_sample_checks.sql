{{ config(materialized='table') }}

-- Appendix B, items 2 and 4 to 6. A share passes within z standard errors of the sector's.
with days as (
    select distinct
        sector,
        call_date
    from {{ ref('int_retail_sample') }}
),

-- A day counts if the sample has a record of it.
periods as (
    select
        sectors.sector,
        kinds.criterion,
        max(
            case kinds.day_type
                when 'weekday' then sectors.weekdays_e4
                when 'saturday' then sectors.saturdays_e4
                else sectors.sundays_e4
            end / (sectors.weekdays_e4 + sectors.saturdays_e4 + sectors.sundays_e4)
        ) as usual_share,
        count(calendar.calendar_date) as days,
        count(case when calendar.day_type = kinds.day_type then 1 end) as days_of_kind
    from {{ ref('stg_retail_sectors') }} as sectors
    cross join (
        values ('weekday', 'weekdays'), ('saturday', 'saturdays'), ('sunday_or_holiday', 'sundays_and_holidays')
    ) as kinds (day_type, criterion)
    left join days on sectors.sector = days.sector
    left join {{ ref('int_calendar') }} as calendar on days.call_date = calendar.calendar_date
    group by sectors.sector, kinds.criterion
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
    where periods.criterion = 'weekdays'
    union all
    select
        sector,
        criterion,
        null as stratum,
        days * usual_share as wanted,
        days_of_kind as found,
        abs(days_of_kind - days * usual_share) <= 1 and days_of_kind > 0 as is_met
    from periods
    union all
    -- Item 5: every class, and localities of every kind, are in the sample.
    select
        sector,
        replace(criterion, '_share', '_coverage') as criterion,
        null as stratum,
        count(*) as wanted,
        count(case when found > 0 then 1 end) as found,
        min(found) > 0 as is_met
    from {{ ref('int_retail_sample_shares') }}
    where wanted > 0
    group by 1, 2
)

select
    sector,
    criterion,
    stratum,
    cast(wanted as decimal(18, 4)) as wanted_value,
    cast(found as decimal(18, 4)) as found_value,
    is_met
from checks
