-- The statements as they are written (Annex 1): detail lines, and one total after each traffic period's block.
with records as (
    select
        document,
        creditor_eot,
        debtor_eot,
        reference_period,
        is_presented_by_us,
        traffic_period,
        poi,
        '00' as report_type,
        descriptor,
        time_band,
        calls,
        billed_minutes,
        rate,
        net_amount,
        pis_cofins_amount,
        icms_amount,
        gross_amount
    from {{ ref('fct_statement_lines') }}
    union all
    select
        document,
        creditor_eot,
        debtor_eot,
        reference_period,
        is_presented_by_us,
        traffic_period,
        cast(null as string) as poi,
        '01' as report_type,
        cast(null as string) as descriptor,
        cast(null as string) as time_band,
        calls,
        billed_minutes,
        cast(0 as decimal(18, 6)) as rate,
        net_amount,
        pis_cofins_amount,
        icms_amount,
        gross_amount
    from {{ ref('fct_detraf_by_traffic_period') }}
)

select
    *,
    concat(case when is_presented_by_us then 'detraf' else 'expectation' end, '_', creditor_eot, '_', debtor_eot)
        as file_name,
    cast(row_number() over (
        partition by document, creditor_eot, debtor_eot, reference_period
        order by traffic_period, report_type, poi, descriptor, time_band nulls first, rate, calls, billed_minutes
    ) as int) as line_number
from records
