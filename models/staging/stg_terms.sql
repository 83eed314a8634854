select
    term,
    default_value,
    lowest,
    highest
from {{ reference('terms') }} as terms
