{{ config(materialized='table') }}

{% set pair = 'least(creditor_eot, debtor_eot) || greatest(creditor_eot, debtor_eot)' %}

with settled as (
    select distinct {{ pair }} as pair, reference_period, balance_period from {{ ref('stg_issued_balances') }}
),

-- Late minutes are in their own month's balance if that period reopened it, and else in the period's.
today as (
    select
        days.creditor_eot,
        days.debtor_eot,
        days.reference_period,
        coalesce(settled.balance_period, days.reference_period) as balance_period,
        days.time_band,
        days.poi,
        days.billed_tenths,
        days.billed_tenths * days.rate_e6 as worth_e7
    from {{ ref('int_billing_days') }} as days
    left join settled
        on
            {{ pair }} = settled.pair
            and days.reference_period = settled.reference_period
            and days.traffic_period = settled.balance_period
    where days.status = 'issued' and days.is_balanced
    union all
    select
        creditor_eot,
        debtor_eot,
        reference_period,
        balance_period,
        time_band,
        null as poi,
        -billed_tenths as billed_tenths,
        -worth_e7 as worth_e7
    from {{ ref('stg_issued_balances') }}
),

compared as (
    select
        *,
        sum(billed_tenths) over statement != 0 or sum(worth_e7) over statement != 0 as differs
    from today
    window statement as (partition by creditor_eot, debtor_eot, reference_period)
),

minutes as (
    select
        *,
        0 as calls
    from compared
    where differs
),

balances as (
    {{ local_balances('minutes', per_period=true) }}
)

select
    scope as reference_period,
    balance_period,
    creditor_eot,
    debtor_eot,
    time_band,
    poi,
    rate_e6,
    new_calls as calls,
    new_tenths as billed_tenths,
    new_worth_e7 as worth_e7,
    due_tenths - issued_tenths as excess_tenths,
    due_cents - issued_cents as net_cents,
    current_rules = 1 as has_current_rules
from balances
