select
    counterparty_eot,
    document,
    creditor_eot,
    debtor_eot,
    reference_period,
    side,
    obligation,
    basis,
    due_on,
    is_date_assumed,
    {{ from_scaled('amount_cents', 2) }} as gross_amount,
    {{ from_scaled("case when side = 'payable' then -amount_cents else amount_cents end", 2) }} as open_amount
from {{ ref('int_obligations') }}
where obligation in ('payment', 'payment_of_old_traffic') and not is_done and amount_cents != 0
