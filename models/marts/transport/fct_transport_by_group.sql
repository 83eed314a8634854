select
    creditor_eot,
    debtor_eot,
    reference_period,
    traffic_period,
    side,
    right(descriptor, 1) as locality_group,
    case when descriptor like 'T%' then 'transport' else 'network_use' end as record_kind,
    {{ statement_figures() }},
    counterparty_eot
from {{ ref('int_statement_parts') }}
where document = 'DETRAT'
group by 1, 2, 3, 4, 5, 6, 7, counterparty_eot
