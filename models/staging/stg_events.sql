select
    coalesce(document, 'DETRAF') as document,
    reference_period,
    creditor_eot,
    debtor_eot,
    event,
    event_date
from {{ reference('events') }} as events
