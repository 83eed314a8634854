-- What each open period adds to a month's balance. `detraf issue` stores these in raw.issued_balances.
select
    reference_period,
    balance_period,
    creditor_eot,
    debtor_eot,
    time_band,
    poi,
    rate_e6,
    new_calls as calls,
    new_tenths as billed_tenths,
    new_worth_e7 as worth_e7,
    excess_tenths - issued_tenths as excess_tenths,
    net_cents - issued_cents as net_cents,
    current_rules = 1 as has_current_rules
from {{ ref('int_local_balances') }}
where reference_period is not null
