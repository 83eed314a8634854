select
    carrier_eot,
    customer_eot,
    upper(poi) as poi_key,
    valid_from,
    {{ open_ended('valid_to') }} as valid_to
from {{ reference('transport_contracts') }} as transport_contracts
