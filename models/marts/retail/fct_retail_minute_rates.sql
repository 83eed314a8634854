select
    sector_set,
    {{ from_scaled('neutral_rate_e9', 9) }} as neutral_rate,
    {{ from_scaled('truncation_cents', 2) }} as truncation_loss,
    excess_minutes as minutes_above_allowances,
    {{ from_scaled('minute_rate_e9', 9) }} as minute_rate
from {{ ref('int_retail_minute_rates') }}
