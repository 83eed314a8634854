select
    'nothing_to_compare' as kind,
    cast(null as int) as reference_period,
    cast(null as date) as shown_from,
    concat(
        'There is nothing to compare with what ', counterparty_eot, ' stated for ', cast(traffic_period as string),
        ': we have no CDRs of that month.'
    ) as message
from {{ ref('fct_contestations') }}
where not has_our_cdrs
group by counterparty_eot, traffic_period
