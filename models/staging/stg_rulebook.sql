select
    term,
    service,
    value,
    {{ open_start('valid_from') }} as valid_from,
    {{ open_ended('valid_to') }} as valid_to
from {{ reference('rulebook') }} as rulebook
