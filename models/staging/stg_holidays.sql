select
    holiday_date,
    name
from {{ reference('holidays') }} as holidays
