{% set pair = 'document, creditor_eot, debtor_eot' %}

-- A traffic period's gap may be in its own statement, or in a later one with a late block of it. Each has
-- its own time to contest (4.2).
with statements as (
    select {{ pair }}, traffic_period, traffic_period as reference_period from {{ ref('fct_contestations') }}
    union
    select {{ pair }}, traffic_period, reference_period from {{ ref('int_received_lines') }}
    where kind = 'statement' and not is_replaced and not is_total and tariff_type != 'SMS'
)

select
    {{ qualified(pair, 'statements') }},
    statements.traffic_period,
    statements.reference_period,
    gaps.is_contestable or gaps.is_tax_contestable as is_contestable,
    obligations.due_on,
    obligations.done_on,
    gaps.counterparty_eot
from statements
inner join {{ ref('fct_contestations') }} as gaps on {{ same(pair ~ ', traffic_period', 'statements', 'gaps') }}
inner join {{ ref('fct_obligations') }} as obligations
    on {{ same(pair ~ ', reference_period', 'statements', 'obligations') }}
where obligations.obligation = 'contestation'
