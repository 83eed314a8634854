with inputs as (
    select
        name,
        cast(calls as double) as c,
        cast(conversation_minutes as double) as mc,
        cast(pulses as double) as p,
        nullif(coalesce(cast(mean_minutes as double), cast(conversation_minutes as double) / nullif(calls, 0)), 0)
            as tmc,
        {{ setup_minutes('cast(setup_price as double)', 'minute_price') }} as e,
        unit_seconds / 120 as k,
        minimum_seconds / 60 as tm,
        short_calls,
        cast(short_mean_minutes as double) as short_mean_minutes
    from {{ ref('stg_conversion_inputs') }}
),

-- What was not measured is estimated.
estimated as (
    select
        *,
        coalesce(short_calls / nullif(c, 0), {{ exponential_short_share('tm', 'tmc') }}) as short_share,
        coalesce(short_mean_minutes, {{ exponential_short_mean('tm', 'tmc') }}) as short_mean
    from inputs
)

{% set results = {
    'mean_minutes': 'tmc',
    'setup_minutes': 'e',
    'short_call_share': 'short_share',
    'short_mean_minutes': 'short_mean',
    'pulses_of_minutes': pulses_of_minutes('mc', 'tmc'),
    'minutes_of_pulses': minutes_of_pulses('p', 'tmc'),
    'billable_of_pulses': billable_of_pulses('p', 'tmc', 'e', 'k'),
    'billable_of_calls': billable_of_calls('mc', 'c', 'e', 'k'),
    'mixed_billable_of_pulses': mixed_billable_of_pulses('p', 'tmc', 'e', 'k', 'tm', 'short_share', 'short_mean'),
    'mixed_billable_of_calls': mixed_billable_of_calls('mc', 'c', 'e', 'k', 'tm', 'c * short_share', 'short_mean'),
    'fixed_to_mobile_billable': fixed_to_mobile_billable('mc', 'c', 'k', 'tm', 'c * short_share', 'short_mean'),
} %}

select
    name as input_name,
    {%- for name, formula in results.items() %}
    cast({{ formula }} as decimal(18, 4)) as {{ name }}{{ ',' if not loop.last }}
    {%- endfor %}
from estimated
