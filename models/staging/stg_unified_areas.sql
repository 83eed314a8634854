select
    area_code,
    valid_from
from {{ reference('unified_areas') }} as unified_areas
