select
    band_set,
    day_type,
    normal_from_hour * 3600 as normal_from,
    normal_to_hour * 3600 as normal_to
from {{ reference('time_bands') }} as time_bands
