select
    sector,
    subscriber_class,
    terminals,
    {{ to_scaled('pulse_subscription', 6) }} as pulse_subscription_e6,
    {{ to_scaled('minute_subscription', 6) }} as minute_subscription_e6,
    pulse_allowance,
    minute_allowance
from {{ reference('retail_classes') }} as retail_classes
