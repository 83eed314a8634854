{{ config(materialized='table') }}

{% set statement = 'document, creditor_eot, debtor_eot' %}
{% set place = statement ~ ', traffic_period, poi, direction, modality, charging_type, tariff_type' %}

-- Where we present, the counterparty's file is its expectation; otherwise ours is.
with received as (
    select * from {{ ref('int_received_lines') }}
    where kind = 'statement' and is_ours and not is_replaced and not is_total
),

-- A traffic period is compared once the counterparty has stated it, or sent that month's statement without it.
periods as (
    select {{ statement }}, traffic_period, side, is_presented_by_us from received
    union
    select {{ statement }}, reference_period as traffic_period, side, is_presented_by_us from received
),

lines as (
    select
        {{ place }},
        time_band,
        false as is_from_us,
        calls,
        billed_hundredths as hundredths,
        net_cents,
        coalesce(pis_cofins_cents, 0) + coalesce(icms_cents, 0) as tax_cents
    from received
    union all
    select
        {{ place }},
        time_band,
        true as is_from_us,
        calls,
        billed_tenths * 10 as hundredths,
        net_cents,
        pis_cofins_cents + icms_cents as tax_cents
    from {{ ref('int_statement_parts') }}
),

-- One side may write a band where the tariff has none. That is no gap in volume.
sided as (
    select
        lines.*,
        periods.side,
        periods.is_presented_by_us,
        lines.is_from_us = periods.is_presented_by_us as is_presented,
        bool_or(lines.time_band is null) over (partition by lines.{{ place | replace(', ', ', lines.') }})
            as has_no_bands
    from lines
    inner join periods on {{ same(statement ~ ', traffic_period', 'lines', 'periods') }}
),

compared as (
    select
        {{ place }},
        case when not has_no_bands then time_band end as time_band,
        side,
        is_presented_by_us,
        {%- for figure in ['calls', 'hundredths', 'net_cents', 'tax_cents'] %}
        {{ total('case when is_presented then ' ~ figure ~ ' end') }} as presented_{{ figure }},
        {{ total('case when not is_presented then ' ~ figure ~ ' end') }} as expected_{{ figure }},
        {%- endfor %}
        bool_or(is_presented) as is_presented,
        bool_or(not is_presented) as is_expected
    from sided
    group by all
)

select
    *,
    -- The extra minutes at the expected rate. What is left of the net gap is in the rate.
    case
        when expected_hundredths = 0 then presented_net_cents - expected_net_cents
        else {{ scale_by('expected_net_cents', 'presented_hundredths - expected_hundredths', 'expected_hundredths') }}
    end as volume_cents
from compared
