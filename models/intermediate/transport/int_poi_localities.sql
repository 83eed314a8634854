-- Each carrier's group for a destination, as "<carrier><group>", so that a POI may serve contracts both ways.
with carriers as (
    select distinct
        poi_key,
        carrier_eot
    from {{ ref('int_transport_pois') }}
)

select
    carriers.poi_key,
    localities.local_area,
    min(carriers.carrier_eot || localities.locality_group)
    || ' ' || max(carriers.carrier_eot || localities.locality_group) as locality_groups
from carriers
inner join {{ ref('stg_locality_groups') }} as localities on carriers.carrier_eot = localities.carrier_eot
group by carriers.poi_key, localities.local_area
