select
    scenario_id,
    description,
    caller_service,
    callee_service,
    scope,
    call_kind,
    treatment,
    is_addition
from {{ ref('stg_scenarios') }}
