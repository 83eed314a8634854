{#
    The local balance (1.7, 1.8) of each month that `minutes` or an issued period has, for each direction: what is
    due on all its minutes so far, and what was billed for them. `minutes` has the new ones, with the period that takes
    them as `reference_period`. With `per_period`, each period's minutes are weighed without those of the others.
#}
{% macro local_balances(minutes, per_period=false) -%}
    {%- set pair = 'least(creditor_eot, debtor_eot) || greatest(creditor_eot, debtor_eot)' -%}
    with entries as (
        select
            creditor_eot, debtor_eot, balance_period, time_band, poi, calls, billed_tenths, worth_e7,
            {{ pair }} as pair,
            {{ 'reference_period' if per_period else 0 }} as scope,
            reference_period as open_period,
            false as is_reopening,
            0 as excess_tenths,
            0 as net_cents,
            false as is_refund
        from {{ minutes }}
        union all
        select
            creditor_eot, debtor_eot, issued.balance_period, time_band, null as poi, 0 as calls, billed_tenths, worth_e7,
            {{ pair }} as pair,
            {{ 'scopes.scope' if per_period else 0 }} as scope,
            null as open_period,
            reference_period > issued.balance_period as is_reopening,
            excess_tenths,
            net_cents,
            net_cents < 0 and adjustment_number is null as is_refund
        from {{ ref('stg_issued_balances') }} as issued
        {%- if per_period %}
        inner join (
            select distinct {{ pair }} as pair, balance_period, reference_period as scope from {{ minutes }}
        ) as scopes on {{ pair }} = scopes.pair and issued.balance_period = scopes.balance_period
        {%- endif %}
    ),

    dated as (
        select *, {{ period_end('balance_period') }} as closes_on from entries
    ),

    agreed as (
        {{ with_terms('dated', ['balance_per_band', 'local_share', 'round_amounts', 'current_rules'], 'closes_on') }}
    ),

    -- Bands can be set against each other only if both sides' tariffs have them.
    paired as (
        select
            *,
            case when not bool_or(time_band is null or balance_per_band = 0) over month_of_pair then time_band end
                as balance_band,
            max(open_period) over month_of_pair as new_period,
            bool_or(is_reopening) over month_of_pair as was_reopened,
            case when min(poi) over month_of_pair = max(poi) over month_of_pair then min(poi) over month_of_pair end
                as only_poi
        from agreed
        window month_of_pair as (partition by scope, pair, balance_period)
    ),

    sides as (
        select
            creditor_eot, debtor_eot, scope, pair, balance_period, new_period, was_reopened, closes_on,
            local_share, round_amounts, current_rules,
            balance_band as time_band,
            coalesce(only_poi, 'SALDO') as poi,
            {{ total('calls') }} as new_calls,
            {{ total('case when open_period is not null then billed_tenths end') }} as new_tenths,
            {{ total('case when open_period is not null then worth_e7 end') }} as new_worth_e7,
            {{ total('billed_tenths') }} as side_tenths,
            {{ total('worth_e7') }} as worth_e7,
            {{ total('excess_tenths') }} as issued_tenths,
            {{ total('net_cents') }} as issued_cents,
            {{ total('case when not is_refund then excess_tenths end') }} as stated_tenths,
            {{ total('case when not is_refund then net_cents end') }} as stated_cents
        from paired
        group by all
    ),

    weighed as (
        select
            *,
            cast(sum(side_tenths) over (partition by scope, pair, balance_period, time_band) as bigint) as both_tenths,
            -- Today a rate has at most 5 decimals.
            case
                when current_rules = 1 then {{ divide('worth_e7', 'greatest(side_tenths, 1) * 10', 'round_amounts') }} * 10
                else {{ divide('worth_e7', 'greatest(side_tenths, 1)', 'round_amounts') }}
            end as rate_e6
        from sides
    ),

    due as (
        select *, {{ int_div('greatest(side_tenths * 100000 - local_share * both_tenths, 0)', 100000) }} as due_tenths
        from weighed
    )

    select *, {{ line_cents('due_tenths', 'rate_e6', 'round_amounts') }} as due_cents from due
{%- endmacro %}
