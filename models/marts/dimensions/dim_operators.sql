select
    eot,
    name as operator_name,
    service,
    csp,
    is_own
from {{ ref('int_operators') }}
