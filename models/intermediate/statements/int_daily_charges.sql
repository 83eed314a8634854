{{ partitioned('int_own_versions', 'rating_version') }}

-- The last model that reads calls. Everything after it works on a few rows a day.
with by_leg as (
    select
        leg_id,
        is_normal,
        registration_area,
        rate_e6,
        count(case when is_first_part then 1 end) as calls,
        sum(duration_seconds) as duration_seconds,
        sum(billed_tenths) as billed_tenths,
        sum(net_e5) as net_e5
    from {{ ref('int_charges') }}
    where {{ is_stale() }}
    group by all
)

select
    legs.document,
    legs.creditor_eot,
    legs.debtor_eot,
    {{ period_of('legs.call_date') }} as traffic_period,
    legs.poi,
    legs.descriptor,
    legs.direction,
    legs.modality,
    legs.charging_type,
    legs.tariff_type,
    case when by_leg.is_normal then legs.normal_band else legs.reduced_band end as time_band,
    by_leg.registration_area,
    by_leg.rate_e6,
    legs.scenario_id,
    legs.is_balanced,
    legs.call_date,
    {{ total('by_leg.calls') }} as calls,
    {{ total('case when legs.is_lead then by_leg.calls end') }} as distinct_calls,
    {{ total('by_leg.duration_seconds') }} as duration_seconds,
    {{ total('by_leg.billed_tenths') }} as billed_tenths,
    {{ total('by_leg.net_e5') }} as net_e5
from by_leg
inner join {{ ref('int_priced_legs') }} as legs on by_leg.leg_id = legs.leg_id
group by all
