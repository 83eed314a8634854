select
    eot,
    coalesce(name, eot) as name,
    service,
    csp,
    left(cnpj, 8) as cnpj_root,
    area_codes,
    coalesce(is_own, false) as is_own
from {{ reference('operators') }} as operators
