with balances as (
    select * from {{ ref('int_balance_lines') }}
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
    balances.is_repriced,
    {{ period_end('balances.balance_period') }} as last_call_date,
    balances.calls,
    balances.billed_tenths,
    balances.net_e5
from balances
