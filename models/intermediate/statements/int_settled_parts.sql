{{ config(materialized='table') }}

-- A line is cut or rounded once (1.4), taxed once (1.6), and then shared among its parts, one per registration area.
-- Terms and taxes are those in force on the day of the line's last call.
with dated as (
    select
        *,
        max(last_call_date) over whole_line as line_date,
        cast(sum(billed_tenths) over whole_line as bigint) as line_tenths,
        cast(sum(net_e5) over whole_line as bigint) as line_e5
    from {{ ref('int_draft_parts') }}
    window whole_line as (partition by {{ line_key() }})
),

agreed as (
    {{ with_terms('dated', ['round_amounts', 'price_by_line'], 'line_date') }}
),

netted as (
    select
        agreed.*,
        taxes.creditor_eot is null as lacks_taxes,
        coalesce(taxes.pis_cofins_e5, 0) as pis_cofins_e5,
        coalesce({{ icms_e5('agreed', 'taxes') }}, 0) as icms_e5,
        case
            when agreed.price_by_line = 1 and not agreed.is_balance
                then {{ line_cents('agreed.line_tenths', 'agreed.rate_e6', 'agreed.round_amounts') }}
            else {{ divide('agreed.line_e5', 1000, 'agreed.round_amounts') }}
        end as line_net
    from agreed
    left join {{ ref('stg_taxes') }} as taxes
        on agreed.creditor_eot = taxes.creditor_eot and {{ is_in_force('taxes', 'agreed.line_date') }}
),

taxed as (
    select
        *,
        {{ tax_cents('line_net', 'pis_cofins_e5', 'pis_cofins_e5 + icms_e5') }} as line_pis_cofins,
        {{ tax_cents('line_net', 'icms_e5', 'pis_cofins_e5 + icms_e5') }} as line_icms,
        greatest(billed_tenths, 1) as weight
    from netted
)

select
    {{ line_key() }},
    direction,
    modality,
    charging_type,
    tariff_type,
    registration_area,
    is_repriced,
    line_date,
    lacks_taxes,
    pis_cofins_e5,
    icms_e5,
    calls,
    billed_tenths,
    {%- for amount in ['net', 'pis_cofins', 'icms'] %}
    {{ share_of('line_' ~ amount, 'weight', line_key(), 'registration_area nulls first') }}
        as {{ amount }}_cents{{ ',' if not loop.last }}
    {%- endfor %}
from taxed
