select
    party as peer_eot,
    source_file,
    document,
    creditor_eot,
    debtor_eot,
    reference_period,
    is_presented_by_us,
    is_replaced,
    {{ total('calls') }} as calls,
    {{ from_scaled('sum(billed_hundredths)', 2) }} as billed_minutes,
    {{ from_scaled('sum(net_cents)', 2) }} as net_amount,
    {{ from_scaled('sum(gross_cents)', 2) }} as gross_amount,
    counterparty_eot
from ({{ with_counterparty(ref('int_received_lines')) }}) as lines
where kind = 'statement' and not is_total
group by all
