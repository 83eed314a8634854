select
    eot,
    name as operator_name,
    service,
    csp,
    is_own,
    region,
    holding,
    legal_name
from {{ ref('int_operators') }}
