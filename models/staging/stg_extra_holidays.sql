select
    holiday_date,
    name
from {{ reference('extra_holidays') }} as extra_holidays
