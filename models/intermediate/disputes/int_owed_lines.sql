with lines as (
    select
        *,
        coalesce(gross_cents, net_cents + coalesce(pis_cofins_cents, 0) + coalesce(icms_cents, 0)) as taxed_cents
    from {{ ref('int_received_lines') }}
    where kind = 'statement' and is_ours and not (is_replaced or is_total or is_presented_by_us)
)

select
    lines.*,
    lines.taxed_cents + case
        when regime.is_collected
            then coalesce(lines.cbs_cents, 0) + coalesce(lines.ibs_state_cents, 0) + coalesce(lines.ibs_city_cents, 0)
        else 0
    end as due_cents
from lines
left join {{ ref('stg_tax_regimes') }} as regime on {{ is_in_force('regime', period_end('lines.traffic_period')) }}
