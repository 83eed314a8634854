select
    eot,
    coalesce(name, eot) as name,
    service,
    csp,
    coalesce(is_own, false) as is_own
from {{ reference('operators') }} as operators
