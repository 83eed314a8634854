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
    {{ from_scaled('due_cents', 2) }} as amount_due,
    {{ from_scaled("case when side = 'payable' then -due_cents else due_cents end", 2) }} as open_amount
from {{ ref('int_obligations') }}
where obligation in ('payment', 'payment_of_old_traffic') and not is_done and due_cents != 0
