-- A long-distance call is transported when it is the customer's to deliver (it holds the CSP dialled or, with
-- none, the caller) and a carrier delivers it. The record at their POI is the handover. If we are the carrier,
-- another record shows the call going on to its destination, whom we then owe. A call from abroad is the
-- customer's when it hands the call to us for another network.
with routes as (
    select
        *,
        case
            when caller_service = 'ABROAD'
                then case when not is_callee_ours and recorded_end = 'origin' then peer_eot end
            when csp is null then caller_eot
            else carrier_eot
        end as responsible_eot
    from {{ ref('int_route_scenarios') }}
    where scope != 'local' and call_kind in ('normal', 'collect')
)

select
    routes.route_id,
    contracts.carrier_eot,
    contracts.customer_eot,
    upper(routes.poi) = contracts.poi_key as is_handover,
    case when upper(routes.poi) = contracts.poi_key then contracts.customer_eot else contracts.carrier_eot end
        as payer_eot,
    case
        when routes.scope = 'international' then 'I'
        when routes.is_callee_mobile then 'Z'
        {%- for group in ['N', 'O', 'P'] %}
        when instr(routes.locality_groups, contracts.carrier_eot || '{{ group }}') > 0 then '{{ group }}'
        {%- endfor %}
        else 'Q'
    end as locality_group
from routes
inner join {{ ref('int_transport_pois') }} as contracts
    on routes.responsible_eot = contracts.customer_eot and {{ is_in_force('contracts', 'routes.call_date') }}
where
    coalesce(routes.callee_eot != contracts.customer_eot, routes.callee_service = 'ABROAD')
    and coalesce(routes.caller_eot != contracts.carrier_eot, routes.caller_service = 'ABROAD')
    and (
        upper(routes.poi) = contracts.poi_key
        or (routes.own_eot = contracts.carrier_eot and routes.peer_eot = routes.callee_eot)
    )
qualify row_number() over (
    partition by routes.route_id order by upper(routes.poi) != contracts.poi_key, contracts.carrier_eot
) = 1
