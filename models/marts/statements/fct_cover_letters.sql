select
    covers.holding,
    covers.letter_number,
    covers.sender,
    parts.document,
    parts.creditor_eot,
    parts.debtor_eot,
    parts.counterparty_eot,
    parts.reference_period,
    parts.side,
    issued.issued_on,
    -- A statement that is issued late is due that much later (3.4.2).
    greatest(covers.presentation_due, issued.issued_on) + coalesce(
        case
            when parts.traffic_period < {{ add_months('parts.reference_period', -1) }}
                then covers.old_traffic_payment_days
        end,
        covers.payment_days
    ) as due_on,
    {{ amount_totals() }},
    {{ reform_totals() }}
from {{ ref('int_statement_parts') }} as parts
inner join {{ ref('int_covers') }} as covers
    on {{ same('document, creditor_eot, debtor_eot, reference_period', 'parts', 'covers') }}
left join {{ ref('stg_issued_periods') }} as issued on parts.reference_period = issued.reference_period
group by all
