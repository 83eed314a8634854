{{ partitioned('int_own_versions', 'calls_version') }}

with routes as (
    select
        routes.*,
        scenarios.scenario_id,
        scenarios.treatment,
        scenarios.min_seconds as scenario_min_seconds,
        scenarios.min_billed_seconds as scenario_billed_seconds,
        case when routes.is_caller_ours then routes.own_eot else routes.peer_eot end as facing_eot,
        -- The side of the POI that is neither party, if there is one.
        case
            when routes.own_eot not in (coalesce(routes.caller_eot, ''), coalesce(routes.callee_eot, ''))
                then routes.own_eot
            when routes.peer_eot not in (coalesce(routes.caller_eot, ''), coalesce(routes.callee_eot, ''))
                then routes.peer_eot
        end as transit_eot
    from {{ ref('int_route_parties') }} as routes
    left join {{ ref('stg_scenarios') }} as scenarios
        on
            routes.call_kind = scenarios.call_kind
            and (
                scenarios.caller_service in (routes.caller_service, 'ANY')
                or (scenarios.caller_service = 'MOBILE' and routes.is_caller_mobile)
            )
            and (
                scenarios.callee_service in (routes.callee_service, 'ANY')
                or (scenarios.callee_service = 'MOBILE' and routes.is_callee_mobile)
            )
            and scenarios.scope in (routes.scope, 'any')
            and scenarios.roaming in (routes.roaming, 'any')
            and scenarios.region in (routes.region, 'any')
    where {{ is_stale('routes.call_date') }}
    -- Of the rows that fit: the standard's before an addition, then the one with fewest wildcards.
    qualify row_number() over (
        partition by routes.route_id order by scenarios.is_addition, scenarios.wildcards, scenarios.scenario_id
    ) = 1
)

select
    routes.*,
    case
        when routes.csp is not null then dialled.eot
        when routes.transit_eot is not null then routes.transit_eot
        when routes.call_kind not in ('normal', 'collect') then routes.callee_eot
        when routes.is_caller_mobile and routes.caller_csp is null and not routes.is_callee_mobile
            then routes.callee_eot
        else routes.caller_eot
    end as carrier_eot,
    -- A call that enters and leaves our network is recorded at two POIs. Each record gives the legs of its own end.
    case
        when routes.is_caller_ours != routes.is_callee_ours or (routes.is_caller_ours and peer.is_own) then 'both'
        when routes.caller_eot = routes.facing_eot and coalesce(routes.callee_eot, '') != routes.facing_eot
            then 'origin'
        when routes.callee_eot = routes.facing_eot and coalesce(routes.caller_eot, '') != routes.facing_eot
            then 'destination'
        when routes.caller_service = 'ABROAD' then 'origin'
        when routes.callee_service = 'ABROAD' then 'destination'
        when routes.marked_direction = 'outgoing' then 'origin'
        when routes.marked_direction = 'incoming' then 'destination'
        when routes.is_caller_at_poi and not routes.is_callee_at_poi then 'origin'
        when routes.is_callee_at_poi and not routes.is_caller_at_poi then 'destination'
    end as recorded_end
from routes
left join {{ ref('int_operators') }} as peer on routes.peer_eot = peer.eot
left join {{ ref('int_operators') }} as dialled on routes.csp = dialled.csp
-- The sectors of one operator share a CSP: take the one at this POI.
qualify row_number() over (
    partition by routes.route_id
    order by
        case dialled.eot when routes.peer_eot then 0 when routes.own_eot then 1 else 2 end,
        dialled.is_mobile,
        dialled.is_long_distance desc,
        dialled.eot
) = 1
