{% set statement = 'document, creditor_eot, debtor_eot, traffic_period' %}

-- Annex 3 makes the result definitive. The share of their sample that our records do not bear out is applied to what
-- they presented, up to the gap. Edges (3.2.5.1), and what is outside the sample, count for neither side.
with pois as (
    select distinct {{ statement }}, upper(poi) as poi from {{ ref('int_compared_lines') }}
    where is_presented and not is_presented_by_us and side = 'payable'
),

samples as (
    select
        {{ qualified(statement, 'pois') }},
        {%- for figure in ['theirs_calls', 'theirs_tenths', 'ours_tenths', 'theirs_e5', 'ours_e5'] %}
        {{ total('totals.' ~ figure) }} as {{ figure }}{{ ',' if not loop.last }}
        {%- endfor %}
    from pois
    inner join {{ ref('int_match_totals') }} as totals
        on
            pois.creditor_eot = left(totals.match_id, 3)
            and pois.poi = totals.poi
            and pois.traffic_period = {{ period_of('totals.call_date') }}
    where totals.result not in ('edge', 'direction_not_sent', 'outside_sample')
    group by all
),

-- Where their CDRs state no values, minutes stand in.
measured as (
    select
        samples.*,
        gaps.presented_gross_amount,
        gaps.gross_gap,
        case when samples.theirs_e5 > 0 then samples.theirs_e5 else samples.theirs_tenths end as whole,
        case
            when samples.theirs_e5 > 0 then samples.theirs_e5 - samples.ours_e5
            else samples.theirs_tenths - samples.ours_tenths
        end as excess
    from samples
    inner join {{ ref('fct_contestations') }} as gaps on {{ same(statement, 'samples', 'gaps') }}
    where samples.theirs_tenths > 0
),

projected as (
    select
        *,
        {{ from_scaled(scale_by(to_scaled('presented_gross_amount', 2), 'excess', 'whole'), 2) }} as projected_amount
    from measured
)

select
    {{ statement }},
    theirs_calls,
    case when theirs_e5 > 0 then 'amount' else 'minutes' end as measure,
    {{ from_scaled('case when theirs_e5 > 0 then theirs_e5 else theirs_tenths * 10000 end', 5) }} as theirs_in_sample,
    {{ from_scaled('case when theirs_e5 > 0 then ours_e5 else ours_tenths * 10000 end', 5) }} as ours_in_sample,
    {{ from_scaled(scale_by('excess', 1000000, 'whole'), 4) }} as excess_percent,
    presented_gross_amount,
    projected_amount,
    gross_gap,
    cast(greatest(least(projected_amount, gross_gap), 0) as decimal(18, 2)) as proposed_amount
from projected
