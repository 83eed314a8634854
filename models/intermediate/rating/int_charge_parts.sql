-- One row per call and leg, or two where an agreement splits the call between the bands.
{% set billable %}
    calls.call_id,
    calls.call_date,
    calls.answered_at,
    case
        when legs.is_by_area and legs.leg_end = 'origin' then calls.caller_area
        when legs.is_by_area then calls.callee_area
    end as registration_area,
    legs.leg_id,
    legs.round_amounts,
    legs.normal_rate_e6,
    legs.reduced_rate_e6,
    calls.duration_seconds - legs.message_seconds as seconds,
    {{ billed_tenths('calls.duration_seconds - legs.message_seconds', 'legs.min_billed_seconds') }} as tenths,
    {{ is_normal_hour(epoch_seconds('calls.answered_at'), 'legs') }} as starts_normal
{% endset %}
{% set kept = 'call_id, call_date, answered_at, registration_area, leg_id, round_amounts' %}

with whole as (
    select {{ billable }}
    from {{ ref('int_routed_calls') }} as calls
    inner join {{ ref('int_priced_legs') }} as legs
        on calls.route_id = legs.route_id and calls.call_date = legs.call_date
    where not legs.is_split and calls.duration_seconds >= legs.min_recorded_seconds
),

to_split as (
    select
        {{ billable }},
        legs.band_set,
        {{ epoch_seconds('calls.answered_at') }} + greatest(calls.duration_seconds - legs.message_seconds, 1) as ends,
        {{ normal_seconds_until(epoch_seconds('calls.answered_at'), 'legs') }} as normal_at_start
    from {{ ref('int_routed_calls') }} as calls
    inner join {{ ref('int_priced_legs') }} as legs
        on calls.route_id = legs.route_id and calls.call_date = legs.call_date
    where legs.is_split and calls.duration_seconds >= legs.min_recorded_seconds
),

measured as (
    select
        to_split.*,
        {{ is_normal_hour('to_split.ends - 1', 'last_day') }} as ends_normal,
        least({{ normal_seconds_until('to_split.ends', 'last_day') }} - to_split.normal_at_start, to_split.seconds)
            as normal_seconds
    from to_split
    inner join {{ ref('int_band_days') }} as last_day
        on to_split.band_set = last_day.band_set and {{ int_div('to_split.ends - 1', 86400) }} = last_day.day_number
),

halves as (
    select
        measured.*,
        bands.is_normal,
        case when bands.is_normal then measured.normal_seconds else measured.seconds - measured.normal_seconds end
            as band_seconds
    from measured
    cross join (values (true), (false)) as bands (is_normal)
)

select
    {{ kept }},
    starts_normal as is_normal,
    true as is_first_part,
    seconds as duration_seconds,
    tenths as billed_tenths,
    case when starts_normal then normal_rate_e6 else reduced_rate_e6 end as rate_e6
from whole

union all

-- The whole call is rounded once: the band in which it ends takes the remainder.
select
    {{ kept }},
    is_normal,
    is_normal = starts_normal as is_first_part,
    band_seconds as duration_seconds,
    case
        when is_normal = ends_normal then tenths - {{ tenths_up('seconds - band_seconds') }}
        else {{ tenths_up('band_seconds') }}
    end as billed_tenths,
    case when is_normal then normal_rate_e6 else reduced_rate_e6 end as rate_e6
from halves
where band_seconds > 0 or is_normal = starts_normal
