select
    scenario_id,
    caller_service,
    callee_service,
    scope,
    call_kind,
    roaming,
    region,
    treatment,
    min_seconds,
    min_billed_seconds,
    is_addition,
    description
from {{ reference('scenarios') }} as scenarios
