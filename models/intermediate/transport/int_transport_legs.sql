{% set group -%}
    case when records.letter = 'R' and routes.is_callee_mobile then 'Z' else transported.locality_group end
{%- endset %}

-- The carrier bills each call twice: R passes on what the destination charges it, and T is the transport.
-- A call to another country has no R.
select
    routes.route_id,
    routes.call_date,
    routes.poi,
    routes.scenario_id,
    routes.call_kind,
    routes.scope,
    routes.is_same_area,
    routes.scenario_min_seconds,
    routes.scenario_billed_seconds,
    'DETRAT' as document,
    case when records.letter = 'R' then 'destination' else 'transit' end as leg,
    'destination' as leg_end,
    'always' as applies,
    'carrier' as creditor_role,
    transported.carrier_eot as creditor_eot,
    transported.customer_eot as debtor_eot,
    {{ transport_tariff_type('records.letter', group) }} as tariff_type,
    case when records.letter = 'R' then routes.callee_eot else transported.carrier_eot end as rate_creditor_eot,
    case when records.letter = 'R' then transported.carrier_eot else transported.customer_eot end as rate_debtor_eot,
    case when records.letter = 'R' then callee.network_tariff_type else 'TRANSPORT-' || transported.locality_group end
        as rate_type,
    concat(
        records.letter,
        case when routes.scope = 'international' then 'IE' else 'DE' end,
        case when routes.call_kind = 'collect' then 'A' else 'N' end,
        {{ group }}
    ) as fixed_descriptor,
    false as has_local_balance,
    false as is_by_area
from {{ ref('int_transported_routes') }} as transported
inner join {{ ref('int_route_scenarios') }} as routes on transported.route_id = routes.route_id
left join {{ ref('int_operators') }} as callee on routes.callee_eot = callee.eot
cross join (values ('R'), ('T')) as records (letter)
where transported.is_handover and (records.letter = 'T' or callee.eot is not null)
