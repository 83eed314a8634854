{{ config(materialized='table') }}

-- Appendix B, items 2 and 4 to 6. A share passes within z standard errors of the sector's.
with localities as (
    select
        localities.*,
        bands.idh_band
    from {{ ref('stg_retail_localities') }} as localities
    inner join {{ ref('stg_idh_bands') }} as bands
        on localities.idh_m >= bands.idh_from and localities.idh_m < bands.idh_below
),

sampled as (
    select
        usage.sector,
        usage.subscriber_class,
        usage.terminals,
        coalesce(localities.idh_band, 'unknown') as idh_band
    from {{ ref('int_retail_usage') }} as usage
    left join localities on usage.sector = localities.sector and usage.cnl = localities.cnl
),

strata as (
    {%- for name, column, population in [
        ('class_share', 'subscriber_class', ref('stg_retail_classes')), ('idh_share', 'idh_band', 'localities')
    ] %}
    {%- for rows, is_sample in [(population, false), ('sampled', true)] %}
    {{ 'union all' if name != 'class_share' or is_sample }}
    select
        sector,
        '{{ name }}' as criterion,
        {{ column }} as stratum,
        {{ 0 if is_sample else 'terminals' }} as population,
        {{ 'terminals' if is_sample else 0 }} as sample_terminals
    from {{ rows }}
    {%- endfor %}
    {%- endfor %}
),

shares as (
    select
        sector,
        criterion,
        stratum,
        sum(population) / greatest(sum(sum(population)) over whole, 1) as wanted,
        sum(sample_terminals) / greatest(sum(sum(sample_terminals)) over whole, 1) as found,
        greatest(sum(sum(sample_terminals)) over whole, 1) as terminals
    from strata
    group by sector, criterion, stratum
    window whole as (partition by sector, criterion)
),

spans as (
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
    from shares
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
    left join sampled on sizes.sector = sampled.sector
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
