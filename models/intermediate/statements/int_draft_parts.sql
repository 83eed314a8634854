-- A reopened month that was overbilled is made good by a line in the other direction, so none is negative.
with entries as (
    select
        *,
        net_cents < 0 or (net_cents = 0 and excess_tenths < 0) as is_refund
    from {{ ref('int_balance_entries') }}
    where excess_tenths != 0 or net_cents != 0
),

balances as (
    select
        case when entries.is_refund then entries.debtor_eot else entries.creditor_eot end as creditor_eot,
        case when entries.is_refund then entries.creditor_eot else entries.debtor_eot end as debtor_eot,
        entries.reference_period,
        entries.balance_period,
        entries.poi,
        coalesce(entries.time_band, case when entries.has_current_rules then 'N' end) as time_band,
        entries.rate_e6,
        'incoming' as direction,
        'local' as modality,
        'normal' as charging_type,
        operators.network_tariff_type as tariff_type,
        {{ total('case when not entries.is_refund then entries.calls end') }} as calls,
        {{ total('greatest(case when entries.is_refund then -1 else 1 end * entries.excess_tenths, 0)') }}
            as billed_tenths,
        {{ total('abs(entries.net_cents) * 1000') }} as net_e5
    from entries
    inner join {{ ref('int_operators') }} as operators on entries.creditor_eot = operators.eot
    group by all
)

select
    document,
    creditor_eot,
    debtor_eot,
    reference_period,
    traffic_period,
    poi,
    descriptor,
    time_band,
    rate_e6,
    false as is_balance,
    direction,
    modality,
    charging_type,
    tariff_type,
    registration_area,
    status = 'issued' as is_repriced,
    max(call_date) as last_call_date,
    {{ total('calls') }} as calls,
    {{ total('billed_tenths') }} as billed_tenths,
    {{ total('net_e5') }} as net_e5
from {{ ref('int_billing_days') }}
where not is_balanced and status != 'expired'
group by all

union all

select
    'DETRAF' as document,
    balances.creditor_eot,
    balances.debtor_eot,
    balances.reference_period,
    balances.balance_period as traffic_period,
    balances.poi,
    {{ descriptor_of('balances') }} as descriptor,
    balances.time_band,
    balances.rate_e6,
    true as is_balance,
    balances.direction,
    balances.modality,
    balances.charging_type,
    balances.tariff_type,
    cast(null as int) as registration_area,
    false as is_repriced,
    {{ period_end('balances.balance_period') }} as last_call_date,
    balances.calls,
    balances.billed_tenths,
    balances.net_e5
from balances
