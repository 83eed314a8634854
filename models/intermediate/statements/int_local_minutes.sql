-- Unbilled local minutes between like services, each in the month whose balance it enters (1.9): late minutes
-- reopen their own month if they reach a tenth of the reference month's, and otherwise join that month.
with minutes as (
    select
        creditor_eot,
        debtor_eot,
        least(creditor_eot, debtor_eot) || greatest(creditor_eot, debtor_eot) as pair,
        reference_period,
        traffic_period,
        {{ period_end('reference_period') }} as closes_on,
        poi,
        time_band,
        sum(calls) as calls,
        sum(billed_tenths) as billed_tenths,
        sum(billed_tenths * rate_e6) as worth_e7
    from {{ ref('int_billing_days') }}
    where is_balanced and status = 'open'
    group by all
),

agreed as (
    {{ with_terms('minutes', ['late_share'], 'closes_on') }}
)

select
    creditor_eot,
    debtor_eot,
    reference_period,
    case
        when
            sum(billed_tenths) over (partition by pair, reference_period, traffic_period) * 100000
            >= late_share * sum(case when traffic_period = reference_period then billed_tenths else 0 end)
            over (partition by pair, reference_period)
            then traffic_period
        else reference_period
    end as balance_period,
    poi,
    time_band,
    calls,
    billed_tenths,
    worth_e7
from agreed
