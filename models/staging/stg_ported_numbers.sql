select
    number,
    eot,
    ported_at
from {{ reference('ported_numbers') }} as ported_numbers
