select
    eot,
    name,
    service,
    csp,
    cnpj,
    area_codes,
    region,
    holding,
    rn1,
    spid,
    coalesce(is_own, false) as is_own
from {{ reference('operators') }} as operators
