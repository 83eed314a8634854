select
    poi,
    own_eot,
    peer_eot,
    local_area
from {{ ref('stg_pois') }}
