select
    idh_band,
    idh_from,
    idh_below
from {{ reference('idh_bands') }} as idh_bands
