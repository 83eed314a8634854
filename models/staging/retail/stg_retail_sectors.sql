select
    sector,
    sector_set,
    {{ to_scaled('pulse_rate', 6) }} as pulse_rate_e6,
    monthly_pulses,
    {{ to_scaled('weekdays', 4) }} as weekdays_e4,
    {{ to_scaled('saturdays', 4) }} as saturdays_e4,
    {{ to_scaled('sundays_and_holidays', 4) }} as sundays_e4
from {{ reference('retail_sectors') }} as retail_sectors
