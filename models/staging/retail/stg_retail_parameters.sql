select
    z,
    {{ to_scaled('z', 2) }} as z_e2,
    {{ to_scaled('variation', 2) }} as variation_e2,
    {{ to_scaled('relative_error', 2) }} as relative_error_e2,
    least_days,
    pulse_seconds,
    free_seconds,
    minimum_seconds,
    answered_call_minutes * 10 as answered_call_tenths,
    pulse_seed
from {{ reference('retail_parameters') }} as retail_parameters
