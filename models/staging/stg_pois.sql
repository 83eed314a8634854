select
    poi,
    upper(poi) as poi_key,
    own_eot,
    peer_eot,
    local_area
from {{ reference('pois') }} as pois
