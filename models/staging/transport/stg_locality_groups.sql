select
    carrier_eot,
    local_area,
    locality_group
from {{ reference('locality_groups') }} as locality_groups
