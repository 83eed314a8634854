select
    area_code,
    state,
    region
from {{ reference('area_codes') }} as area_codes
