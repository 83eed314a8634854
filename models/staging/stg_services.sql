select
    service,
    is_mobile,
    network_tariff_type,
    has_local_balance
from {{ reference('services') }} as services
