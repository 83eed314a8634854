select
    rates.sector_set,
    {{ from_scaled('neutral_rate_e9', 9) }} as neutral_rate,
    {{ from_scaled('truncation_cents', 2) }} as truncation_loss,
    rates.excess_minutes as minutes_above_allowances,
    {{ from_scaled('minute_rate_e9', 9) }} as minute_rate,
    {{ from_scaled(int_div('minute_rate_e9 * answered_call_tenths', 10), 9) }} as answered_call_price
from {{ ref('int_retail_minute_rates') }} as rates
cross join {{ ref('stg_retail_parameters') }}
