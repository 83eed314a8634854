select
    source_file,
    line_number,
    sector,
    subscriber_class,
    is_collect,
    answered_at,
    duration_seconds,
    cast(normal_seconds as int) as normal_seconds,
    {{ from_scaled('timed_tenths + answered_tenths', 1) }} as billed_minutes,
    {{ from_scaled(divide('(expected_parts + simple_parts) * 1000000000', 'pulse_seconds', 1), 9) }} as expected_pulses,
    case when is_drawn then cast({{ int_div('metered_parts + simple_parts', 'pulse_seconds') }} as int) end
        as drawn_pulses
from {{ ref('int_retail_priced_calls') }}
