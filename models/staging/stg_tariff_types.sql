select
    tariff_type,
    band_set,
    is_add_on
from {{ reference('tariff_types') }} as tariff_types
