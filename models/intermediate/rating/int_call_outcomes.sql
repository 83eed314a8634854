with minimums as (
    select
        route_id,
        document,
        min_recorded_seconds
    from {{ ref('int_priced_legs') }}
    where is_lead
),

routes as (
    select
        blocks.*,
        minimums.document,
        minimums.min_recorded_seconds
    from {{ ref('int_route_blocks') }} as blocks
    left join minimums on blocks.route_id = minimums.route_id
),

unpriced as (
    select distinct call_id from {{ ref('int_unpriced_parts') }}
)

select
    calls.call_id,
    calls.call_date,
    calls.route_id,
    calls.duration_seconds,
    routes.scenario_id,
    routes.document,
    case
        when routes.outcome is not null then routes.outcome
        when routes.min_recorded_seconds is null or calls.duration_seconds < routes.min_recorded_seconds then 'excluded'
        when unpriced.call_id is not null then 'held'
        else 'charged'
    end as outcome,
    case
        when routes.outcome is not null then routes.reason
        when routes.min_recorded_seconds is null and routes.has_local_leg then 'bill_and_keep'
        when routes.min_recorded_seconds is null then 'no_charge_of_ours'
        when calls.duration_seconds < routes.min_recorded_seconds then 'below_minimum'
        when unpriced.call_id is not null then 'no_tariff'
        when calls.has_missing_slice then 'missing_slice'
        else 'rated'
    end as reason
from {{ ref('int_routed_calls') }} as calls
inner join routes on calls.route_id = routes.route_id and calls.call_date = routes.call_date
left join unpriced on calls.call_id = unpriced.call_id
