select
    carrier_eot as creditor_eot,
    customer_eot as debtor_eot,
    concat('TRANSPORT-', locality_group) as tariff_type,
    translate(time_band, '12', 'NR') as time_band,
    {{ open_start('valid_from') }} as valid_from,
    {{ open_ended('valid_to') }} as valid_to,
    {{ to_scaled('rate', 6) }} as rate_e6,
    cast(null as string) as modality
from {{ reference('transport_tariffs') }} as transport_tariffs
