select
    attribute,
    letter,
    meaning,
    is_written
from {{ reference('descriptor_letters') }} as descriptor_letters
