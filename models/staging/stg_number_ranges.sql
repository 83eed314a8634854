select
    first_number,
    last_number,
    eot,
    local_area,
    terminating_eot,
    is_reverse_charged
from {{ reference('number_ranges') }} as number_ranges
