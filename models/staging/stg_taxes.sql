select
    creditor_eot,
    valid_from,
    {{ open_ended('valid_to') }} as valid_to,
    {{ to_scaled('pis_cofins_rate', 5) }} as pis_cofins_e5,
    {{ to_scaled('icms_rate', 5) }} as icms_e5
from {{ reference('taxes') }} as taxes
