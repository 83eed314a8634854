select
    document,
    creditor_eot,
    debtor_eot,
    traffic_period,
    case when status != 'expired' then reference_period end as reference_period,
    case
        when status = 'expired' then 'expired'
        when status = 'issued' then 'billed_late'
        when is_last_chance then 'about_to_expire'
        else 'late'
    end as status,
    {{ total('calls') }} as calls,
    {{ from_scaled('sum(billed_tenths)', 1) }} as billed_minutes,
    {{ from_scaled('sum(net_e5)', 5) }} as net_amount,
    counterparty_eot
from {{ ref('int_billing_days') }}
where reference_period > traffic_period
group by 1, 2, 3, 4, 5, 6, counterparty_eot
