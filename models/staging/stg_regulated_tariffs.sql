select
    tariff_type,
    region,
    valid_from,
    valid_to,
    {{ to_scaled('rate', 6) }} as rate_e6
from {{ reference('regulated_tariffs') }} as regulated_tariffs
