-- The POI × day report as it is written (transport annex, appendix 3). Its taxes are optional, and left blank.
with days as (
    select
        document,
        creditor_eot,
        debtor_eot,
        reference_period,
        traffic_period,
        call_date as traffic_date,
        poi,
        '00' as report_type,
        descriptor,
        {{ written_band('document', 'time_band') }} as time_band,
        {{ from_scaled('rate_e6', 6) }} as rate,
        {{ total('calls') }} as calls,
        {{ from_scaled('sum(billed_tenths)', 1) }} as billed_minutes,
        {{ from_scaled(int_div('sum(net_e5)', 1000), 2) }} as net_amount
    from {{ ref('int_billing_days') }}
    where status != 'expired'
    group by all
),

numbered as (
    select
        *,
        cast(row_number() over (
            partition by document, creditor_eot, debtor_eot
            order by reference_period, traffic_date, poi, descriptor, time_band nulls first, rate
        ) as int) as line_number
    from days
)

{{ with_counterparty('numbered') }}
