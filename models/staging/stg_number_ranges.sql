select
    first_number,
    last_number,
    eot,
    local_area,
    terminating_eot
from {{ reference('number_ranges') }} as number_ranges
