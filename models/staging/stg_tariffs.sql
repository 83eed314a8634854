select
    creditor_eot,
    debtor_eot,
    tariff_type,
    time_band,
    {{ open_start('valid_from') }} as valid_from,
    {{ open_ended('valid_to') }} as valid_to,
    {{ to_scaled('rate', 6) }} as rate_e6,
    modality
from {{ reference('tariffs') }} as tariffs
