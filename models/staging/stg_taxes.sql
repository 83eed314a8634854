select
    creditor_eot,
    {{ open_start('valid_from') }} as valid_from,
    {{ open_ended('valid_to') }} as valid_to,
    {{ to_scaled('pis_cofins_rate', 5) }} as pis_cofins_e5,
    {{ to_scaled('coalesce(icms_rate, 0)', 5) }} as icms_e5,
    {{ to_scaled('cbs_rate', 5) }} as cbs_e5,
    {{ to_scaled('ibs_state_rate', 5) }} as ibs_state_e5,
    {{ to_scaled('ibs_city_rate', 5) }} as ibs_city_e5
from {{ reference('taxes') }} as taxes
