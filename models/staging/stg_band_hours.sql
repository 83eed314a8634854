select
    concat(sets.band_set, ' ', own.eot, ' ', hours.peer_eot) as pair_set,
    sets.band_set,
    own.eot as own_eot,
    hours.peer_eot,
    hours.day_type,
    hours.normal_from_hour * 3600 as normal_from,
    hours.normal_to_hour * 3600 as normal_to,
    {{ open_start('hours.valid_from') }} as valid_from,
    {{ open_ended('hours.valid_to') }} as valid_to
from {{ reference('band_hours') }} as hours
inner join (values ('fixed'), ('mobile')) as sets (band_set) on coalesce(hours.band_set, sets.band_set) = sets.band_set
inner join {{ ref('stg_operators') }} as own on own.is_own and coalesce(hours.own_eot, own.eot) = own.eot
