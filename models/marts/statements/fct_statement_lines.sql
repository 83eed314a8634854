select
    document,
    creditor_eot,
    debtor_eot,
    reference_period,
    traffic_period,
    poi,
    descriptor,
    time_band,
    direction,
    modality,
    charging_type,
    tariff_type,
    is_balance,
    side,
    is_presented_by_us,
    is_issued,
    {{ total('calls') }} as calls,
    {{ from_scaled('sum(billed_tenths)', 1) }} as billed_minutes,
    {{ from_scaled('rate_e6', 6) }} as rate,
    {{ amount_totals() }},
    counterparty_eot,
    {{ reform_totals() }}
from {{ ref('int_statement_parts') }}
group by
    {{ line_key() }},
    direction, modality, charging_type, tariff_type, side, is_presented_by_us, is_issued, counterparty_eot
