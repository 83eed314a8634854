select
    carrier_eot,
    customer_eot,
    upper(poi) as poi_key,
    {{ open_start('valid_from') }} as valid_from,
    {{ open_ended('valid_to') }} as valid_to
from {{ reference('transport_contracts') }} as transport_contracts
