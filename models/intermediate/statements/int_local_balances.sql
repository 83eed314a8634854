{{ config(materialized='table') }}

-- For each direction: what is due on all the month's minutes so far (1.7, 1.8), and what was billed for them.
with entries as (
    select
        creditor_eot,
        debtor_eot,
        balance_period,
        time_band,
        reference_period as open_period,
        poi,
        calls,
        billed_tenths,
        worth_e7,
        0 as excess_tenths,
        0 as net_cents
    from {{ ref('int_local_minutes') }}
    union all
    select
        creditor_eot,
        debtor_eot,
        balance_period,
        time_band,
        null as open_period,
        null as poi,
        0 as calls,
        billed_tenths,
        worth_e7,
        excess_tenths,
        net_cents
    from {{ ref('stg_issued_balances') }}
),

dated as (
    select *, {{ period_end('balance_period') }} as closes_on from entries
),

banded as (
    {{ with_terms('dated', ['balance_per_band'], 'closes_on') }}
),

-- Bands can be set against each other only if both sides' tariffs have them.
paired as (
    select
        *,
        least(creditor_eot, debtor_eot) || greatest(creditor_eot, debtor_eot) as pair,
        case when not bool_or(time_band is null or balance_per_band = 0) over month_of_pair then time_band end
            as balance_band,
        max(open_period) over month_of_pair as reference_period,
        case when min(poi) over month_of_pair = max(poi) over month_of_pair then min(poi) over month_of_pair end
            as only_poi
    from banded
    window month_of_pair as (
        partition by least(creditor_eot, debtor_eot), greatest(creditor_eot, debtor_eot), balance_period
    )
),

sides as (
    select
        creditor_eot,
        debtor_eot,
        pair,
        balance_period,
        balance_band as time_band,
        reference_period,
        coalesce(only_poi, 'SALDO') as poi,
        closes_on,
        {{ total('calls') }} as new_calls,
        {{ total('case when open_period is not null then billed_tenths end') }} as new_tenths,
        {{ total('case when open_period is not null then worth_e7 end') }} as new_worth_e7,
        {{ total('billed_tenths') }} as side_tenths,
        {{ total('worth_e7') }} as worth_e7,
        {{ total('excess_tenths') }} as issued_tenths,
        {{ total('net_cents') }} as issued_cents
    from paired
    group by all
),

agreed as (
    {{ with_terms('sides', ['local_share', 'round_amounts', 'current_rules'], 'closes_on') }}
),

weighed as (
    select
        *,
        cast(sum(side_tenths) over (partition by pair, balance_period, time_band) as bigint) as both_tenths,
        -- Today a rate has at most 5 decimals.
        case
            when current_rules = 1 then {{ divide('worth_e7', 'greatest(side_tenths, 1) * 10', 'round_amounts') }} * 10
            else {{ divide('worth_e7', 'greatest(side_tenths, 1)', 'round_amounts') }}
        end as rate_e6
    from agreed
),

-- A month with no new minutes stays as it was billed, even if its terms are edited.
due as (
    select
        *,
        case
            when reference_period is null then issued_tenths
            else {{ int_div('greatest(side_tenths * 100000 - local_share * both_tenths, 0)', 100000) }}
        end as excess_tenths
    from weighed
)

select
    *,
    case
        when reference_period is null then issued_cents
        else {{ line_cents('excess_tenths', 'rate_e6', 'round_amounts') }}
    end as net_cents
from due
