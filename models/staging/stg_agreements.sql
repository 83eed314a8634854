select
    own_eot,
    peer_eot,
    lower(term) as term,
    value,
    valid_from,
    {{ open_ended('valid_to') }} as valid_to
from {{ reference('agreements') }} as agreements
