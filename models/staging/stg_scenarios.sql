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
    description,
    {%- for fact in ['caller_service', 'callee_service', 'scope', 'roaming', 'region'] %}
    {{ '+' if not loop.first }} case upper({{ fact }}) when 'ANY' then 2 when 'MOBILE' then 1 else 0 end
    {%- endfor %} as wildcards
from {{ reference('scenarios') }} as scenarios
