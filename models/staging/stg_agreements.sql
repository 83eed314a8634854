select
    own_eot,
    peer_eot,
    lower(term) as term,
    value,
    {{ open_start('valid_from') }} as valid_from,
    {{ open_ended('valid_to') }} as valid_to
from {{ reference('agreements') }} as agreements
