select
    coalesce(document, 'DETRAF') as document,
    reference_period,
    creditor_eot,
    debtor_eot,
    event,
    event_date,
    {{ to_scaled('amount', 2) }} as amount_cents,
    coalesce(withholds and event = 'contested', false) as withholds
from {{ reference('events') }} as events
