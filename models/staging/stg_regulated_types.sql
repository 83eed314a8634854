select
    tariff_type,
    service,
    serves_as,
    {{ to_scaled('reduced_share', 5) }} as reduced_share_e5,
    reduced_debtor_service
from {{ reference('regulated_types') }} as regulated_types
