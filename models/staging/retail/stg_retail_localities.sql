select
    sector,
    upper(cnl) as cnl,
    idh_m,
    terminals
from {{ reference('retail_localities') }} as retail_localities
