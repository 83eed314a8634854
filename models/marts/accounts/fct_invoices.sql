select
    {{ qualified('reference_period, document, service, note_number, creditor_eot', 'lines') }},
    {{ written_cnpj('creditor.cnpj') }} as creditor_cnpj,
    lines.debtor_eot,
    {{ written_cnpj('debtor.cnpj') }} as debtor_cnpj,
    debtor.legal_name as debtor_name,
    lines.due_on,
    {{ amount_totals() }},
    {{ reform_totals() }}
from {{ ref('int_account_lines') }} as lines
left join {{ ref('int_operators') }} as creditor on lines.creditor_eot = creditor.eot
left join {{ ref('int_operators') }} as debtor on lines.debtor_eot = debtor.eot
where lines.side = 'receivable'
group by all
