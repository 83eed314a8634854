{{ partitioned('int_own_versions', 'calls_version') }}

with agreed as (
    select * from {{ ref('int_agreed_legs') }}
    where {{ is_stale() }}
),

tariffed as (
    {{ with_tariffs('agreed', 'rate_creditor_eot', 'rate_debtor_eot', 'priced_type') }}
),

priced as (
    select
        legs.*,
        days.band_set,
        types.is_add_on,
        days.normal_from,
        days.normal_to,
        days.normal_before,
        case when legs.call_kind = 'collect' then legs.own_message_seconds else 0 end as message_seconds,
        {{ minimum_seconds('legs.call_kind', 'legs.scenario_min_seconds') }}
        + case when legs.call_kind = 'collect' then legs.own_message_seconds else 0 end as min_recorded_seconds
    from tariffed as legs
    inner join {{ ref('stg_tariff_types') }} as types on legs.tariff_type = types.tariff_type
    {{ join_band_set('legs', 'types') }}
    inner join {{ ref('int_band_days') }} as days
        on coalesce(agreed_hours.pair_set, types.band_set) = days.band_set and legs.call_date = days.calendar_date
    where
        coalesce(legs.normal_rate_e6, legs.reduced_rate_e6) is not null
        or not (
            legs.applies = 'when_tariffed'
            or (legs.applies = 'when_crossed' and coalesce(legs.creditor_eot = legs.counterparty_eot, false))
        )
)

select
    {{ row_hash(['route_id', 'leg', 'creditor_role', 'debtor_eot', 'tariff_type']) }} as leg_id,
    route_id,
    scenario_id,
    leg,
    leg_end,
    document,
    creditor_eot,
    debtor_eot,
    counterparty_eot,
    poi,
    coalesce(fixed_descriptor, {{ descriptor_of('priced') }}) as descriptor,
    direction,
    modality,
    charging_type,
    {{ current_tariff_type('tariff_type', 'modality', 'current_rules') }} as tariff_type,
    is_add_on,
    is_balanced,
    is_by_area,
    rate_creditor_eot,
    rate_debtor_eot,
    priced_type as rate_type,
    message_seconds,
    min_recorded_seconds,
    coalesce(min_billed_seconds, scenario_billed_seconds) as min_billed_seconds,
    round_amounts,
    split_at_band_change = 1 and coalesce(normal_band, reduced_band) is not null
    and coalesce(reduced_band, 'R') = 'R' as is_split,
    band_set,
    normal_from,
    normal_to,
    normal_before,
    {%- for hours in ['normal', 'reduced'] %}
    -- Today a tariff with no bands is written as N. A balance still needs to know that it has none.
    case
        when {{ hours }}_band is null and {{ hours }}_rate_e6 is not null and current_rules = 1 and not is_balanced
            then 'N'
        else {{ hours }}_band
    end as {{ hours }}_band,
    {{ hours }}_rate_e6,
    {{ hours }}_source,
    {%- endfor %}
    current_rules = 1 as has_current_rules,
    -- The leg with the lowest minimum is charged whenever any is, so counting it counts calls.
    row_number() over (
        partition by route_id order by min_recorded_seconds, is_add_on, leg, creditor_role, tariff_type
    ) = 1 as is_lead,
    row_number() over (
        partition by route_id, counterparty_eot
        order by min_recorded_seconds, is_add_on, leg, creditor_role, tariff_type
    ) = 1 as is_lead_of_counterparty,
    call_date
from priced
