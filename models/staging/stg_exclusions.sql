select
    field,
    code,
    reason
from {{ reference('exclusions') }} as exclusions
