select
    name,
    calls,
    conversation_minutes,
    pulses,
    mean_minutes,
    setup_price,
    minute_price,
    unit_seconds,
    minimum_seconds,
    short_calls,
    short_mean_minutes
from {{ reference('conversion_inputs') }} as conversion_inputs
