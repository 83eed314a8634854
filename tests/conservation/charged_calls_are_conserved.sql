-- Each call with the outcome `charged` has charges, and no other call has.
with outcomes as (
    select
        call_date,
        sum(lines) as calls
    from {{ ref('int_daily_outcomes') }}
    where outcome = 'charged'
    group by call_date
),

charges as (
    select
        call_date,
        sum(distinct_calls) as calls
    from {{ ref('int_billing_days') }}
    where status != 'expired'
    group by call_date
)

{{ differences('outcomes', 'charges', ['call_date'], ['calls']) }}
