select
    service_code,
    call_kind,
    collect_call_kind
from {{ reference('service_codes') }} as service_codes
