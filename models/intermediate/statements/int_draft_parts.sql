select
    document,
    creditor_eot,
    debtor_eot,
    traffic_period as reference_period,
    traffic_period,
    poi,
    descriptor,
    direction,
    modality,
    charging_type,
    tariff_type,
    time_band,
    rate_e6,
    registration_area,
    false as is_balance,
    max(call_date) as last_call_date,
    {{ total('calls') }} as calls,
    {{ total('billed_tenths') }} as billed_tenths,
    {{ total('net_e5') }} as net_e5
from {{ ref('int_daily_charges') }}
group by all
