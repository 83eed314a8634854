select
    call_kind,
    charging_type,
    is_non_geographic
from {{ reference('call_kinds') }} as call_kinds
