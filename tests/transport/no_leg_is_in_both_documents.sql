-- Where the carrier passes on the destination's tariff, no DETRAF charges that end of the call as well.
select route_id
from {{ ref('int_priced_legs') }}
where leg_end = 'destination'
group by route_id
having count(distinct document) > 1
