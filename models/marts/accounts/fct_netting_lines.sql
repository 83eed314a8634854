select
    coalesce(peer.holding, lines.counterparty_eot) as holding,
    {{ qualified('document, creditor_eot, debtor_eot, reference_period, side, entry, service, tariff_type', 'lines') }},
    {{ total('lines.calls') }} as calls,
    {{ from_scaled('sum(lines.billed_hundredths)', 2) }} as billed_minutes,
    {{ amount_totals() }},
    {{ reform_totals() }}
from {{ ref('int_account_lines') }} as lines
left join {{ ref('int_operators') }} as peer on lines.counterparty_eot = peer.eot
group by all
