{{ partitioned('int_own_versions', 'calls_version') }}

{% set common %}
    route_id, call_date, poi, scenario_id, call_kind, scope, scenario_min_seconds, scenario_billed_seconds,
    leg, leg_end, applies, creditor_role, creditor_eot, debtor_eot, tariff_type, has_local_balance, is_by_area
{% endset %}

with ours as (
    select
        {{ common }},
        'DETRAF' as document,
        creditor_eot as rate_creditor_eot,
        debtor_eot as rate_debtor_eot,
        tariff_type as rate_type,
        cast(null as string) as fixed_descriptor
    from {{ ref('int_route_legs') }}
    where is_ours and recorded_end in ('both', leg_end) and {{ is_stale() }}
    union all
    select
        {{ common }},
        document,
        rate_creditor_eot,
        rate_debtor_eot,
        rate_type,
        fixed_descriptor
    from {{ ref('int_transport_legs') }}
    where {{ is_stale() }}
),

legs as (
    select
        legs.*,
        kinds.charging_type,
        case when kinds.is_non_geographic then 'non_geographic' else legs.scope end as modality,
        case when legs.creditor_role like 'caller%' then 'outgoing' else 'incoming' end as direction
    from ({{ with_counterparty('ours') }}) as legs
    inner join {{ ref('stg_call_kinds') }} as kinds on legs.call_kind = kinds.call_kind
    inner join {{ ref('int_route_blocks') }} as routes on legs.route_id = routes.route_id
    where routes.outcome is null
),

agreed as (
    {{ with_terms('legs', [
        'min_seconds', 'min_collect_seconds', 'min_freephone_seconds', 'min_billed_seconds',
        'own_message_seconds', 'round_amounts', 'split_at_band_change', 'local_share',
    ], 'call_date') }}
),

tariffed as (
    {{ with_tariffs('agreed', 'rate_creditor_eot', 'rate_debtor_eot', 'rate_type') }}
),

priced as (
    select
        legs.*,
        types.band_set,
        types.is_add_on,
        days.normal_from,
        days.normal_to,
        days.normal_before,
        case when legs.call_kind = 'collect' then legs.own_message_seconds else 0 end as message_seconds,
        {{ minimum_seconds('legs.call_kind', 'legs.scenario_min_seconds') }}
        + case when legs.call_kind = 'collect' then legs.own_message_seconds else 0 end as min_recorded_seconds
    from tariffed as legs
    inner join {{ ref('stg_tariff_types') }} as types on legs.tariff_type = types.tariff_type
    inner join {{ ref('int_band_days') }} as days
        on types.band_set = days.band_set and legs.call_date = days.calendar_date
    where legs.applies != 'when_tariffed' or coalesce(legs.normal_rate_e6, legs.reduced_rate_e6) is not null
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
    tariff_type,
    is_add_on,
    has_local_balance and modality = 'local' and not is_add_on and applies = 'always'
    and local_share > 0 as is_balanced,
    is_by_area,
    rate_creditor_eot,
    rate_debtor_eot,
    rate_type,
    message_seconds,
    min_recorded_seconds,
    coalesce(min_billed_seconds, scenario_billed_seconds) as min_billed_seconds,
    round_amounts,
    split_at_band_change = 1 and coalesce(normal_band, reduced_band) is not null as is_split,
    band_set,
    normal_from,
    normal_to,
    normal_before,
    normal_band,
    normal_rate_e6,
    reduced_band,
    reduced_rate_e6,
    -- The leg with the lowest minimum is charged whenever any is, so counting it counts calls.
    row_number() over (
        partition by route_id order by min_recorded_seconds, is_add_on, leg, creditor_role, tariff_type
    ) = 1 as is_lead,
    row_number() over (
        partition by route_id, counterparty_eot order by min_recorded_seconds, is_add_on, leg, creditor_role, tariff_type
    ) = 1 as is_lead_of_counterparty,
    call_date
from priced
