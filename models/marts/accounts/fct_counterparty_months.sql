{{ config(materialized='table') }}

with figures as (
    select
        counterparty_eot,
        reference_period,
        'traffic' as kind,
        traffic_calls as calls,
        traffic_tenths as tenths,
        0 as net_cents,
        0 as gross_cents
    from {{ ref('int_billing_days') }}
    where status != 'expired'
    union all
    select
        counterparty_eot,
        reference_period,
        side as kind,
        0 as calls,
        -- A DETRAT has each minute twice: once for the network, once for the transport.
        case when tariff_type like 'TRANSPORT%' then 0 else billed_tenths end as tenths,
        net_cents,
        gross_cents
    from {{ ref('int_statement_parts') }}
    union all
    select
        counterparty_eot,
        reference_period,
        'open' as kind,
        0 as calls,
        0 as tenths,
        0 as net_cents,
        {{ to_scaled('open_amount', 2) }} as gross_cents
    from {{ ref('fct_open_items') }}
),

months as (
    select
        counterparty_eot,
        reference_period,
        {{ total('calls') }} as traffic_calls,
        {{ from_scaled(total("case when kind = 'traffic' then tenths end"), 1) }} as traffic_minutes,
        {{ from_scaled(total("case when kind != 'traffic' then tenths end"), 1) }} as billed_minutes,
        {%- for side in ['receivable', 'payable'] %}
        {%- for amount in ['net', 'gross'] %}
        {{ from_scaled(total("case when kind = '" ~ side ~ "' then " ~ amount ~ "_cents end"), 2) }}
            as {{ side }}_{{ amount }}_amount,
        {%- endfor %}
        {%- endfor %}
        {{ from_scaled(total("case when kind = 'open' then gross_cents end"), 2) }} as open_amount
    from figures
    where counterparty_eot is not null
    group by counterparty_eot, reference_period
)

select
    months.*,
    coalesce(operators.name, months.counterparty_eot) as counterparty_name,
    issued.reference_period is not null as is_issued
from months
left join {{ ref('int_operators') }} as operators on months.counterparty_eot = operators.eot
left join {{ ref('stg_issued_periods') }} as issued on months.reference_period = issued.reference_period
