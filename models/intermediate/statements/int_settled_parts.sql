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
    {{ with_terms('dated', ['round_amounts', 'round_taxes', 'price_by_line', 'current_rules'], 'line_date') }}
),

rated as (
    {{ with_taxes('agreed', 'line_date') }}
),

-- A counterparty with no row in taxes is expected to charge the usual PIS/COFINS. Our own is never assumed.
netted as (
    select
        rated.*,
        coalesce(rated.pis_cofins_e5, case when not creditor.is_own then rated.usual_pis_cofins_e5 end) as known_e5,
        coalesce(rated.icms_e5, 0) as icms_rate_e5,
        case
            when rated.price_by_line = 1 and not rated.is_balance
                then {{ line_cents('rated.line_tenths', 'rated.rate_e6', 'rated.round_amounts') }}
            else {{ divide('rated.line_e5', 1000, 'case when rated.is_balance then 0 else rated.round_amounts end') }}
        end as line_net
    from rated
    left join {{ ref('int_operators') }} as creditor on rated.creditor_eot = creditor.eot
),

taxed as (
    select
        *,
        {{ tax_cents('line_net', 'coalesce(known_e5, 0)', 'coalesce(known_e5, 0) + icms_rate_e5', 'round_taxes') }}
            as line_pis_cofins,
        {{ tax_cents('line_net', 'icms_rate_e5', 'coalesce(known_e5, 0) + icms_rate_e5', 'round_taxes') }} as line_icms,
        {%- for tax in consumption_taxes() %}
        {{ divide('line_net * coalesce(' ~ tax ~ '_e5, 0)', 100000, 'round_taxes') }} as line_{{ tax }},
        {%- endfor %}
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
    known_e5 is null as lacks_taxes,
    cbs_e5 + ibs_state_e5 + ibs_city_e5 is null as lacks_cbs,
    coalesce(known_e5, 0) as pis_cofins_e5,
    icms_rate_e5 as icms_e5,
    calls,
    billed_tenths,
    {%- for amount in ['net', 'pis_cofins', 'icms'] + consumption_taxes() %}
    {{ share_of('line_' ~ amount, 'weight', line_key(), 'registration_area nulls first') }} as {{ amount }}_cents,
    {%- endfor %}
    is_collected
from taxed
