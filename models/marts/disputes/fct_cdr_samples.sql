{{ config(materialized='table') }}

{% set sample = 'document, creditor_eot, debtor_eot, traffic_period, poi, call_date' %}
{% set crowded_days %}
    select distinct cast(call_date as string) from {{ ref('int_sample_days') }} where calls > sample_most_cdrs
{% endset %}

-- A day with too many CDRs is cut to the fullest run of hours that fits; if no hour does, to the emptiest hour.
with charges as (
    select
        document,
        creditor_eot,
        debtor_eot,
        traffic_period,
        poi,
        call_date,
        hour(answered_at) as call_hour,
        count(*) as calls
    from {{ ref('fct_charges') }}
    where is_first_part and {{ on_days('call_date', crowded_days) }}
    group by all
),

hours as (
    select
        charges.*,
        days.sample_most_cdrs,
        sum(charges.calls) over (
            partition by {{ qualified(sample, 'charges') }} order by charges.call_hour
        ) as calls_so_far
    from charges
    inner join {{ ref('int_sample_days') }} as days on {{ same(sample, 'charges', 'days') }}
    where days.calls > days.sample_most_cdrs
),

runs as (
    select
        {{ qualified(sample, 'opening') }},
        opening.sample_most_cdrs,
        opening.call_hour as first_hour,
        closing.call_hour as last_hour,
        closing.calls_so_far - opening.calls_so_far + opening.calls as calls
    from hours as opening
    inner join hours as closing on {{ same(sample, 'opening', 'closing') }} and opening.call_hour <= closing.call_hour
),

best_runs as (
    select * from runs
    qualify row_number() over (
        partition by {{ sample }} order by calls > sample_most_cdrs, abs(calls - sample_most_cdrs), first_hour
    ) = 1
),

samples as (
    select
        {{ qualified(sample, 'days') }},
        cast(coalesce(best_runs.first_hour, 0) as int) as first_hour,
        cast(coalesce(best_runs.last_hour, 23) as int) as last_hour,
        cast(coalesce(best_runs.calls, days.calls) as bigint) as calls,
        days.reason
    from {{ ref('int_sample_days') }} as days
    left join best_runs on {{ same(sample, 'days', 'best_runs') }}
)

{{ with_counterparty('samples') }}
