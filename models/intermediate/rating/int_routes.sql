{{ partitioned('int_own_versions', 'calls_version') }}

with routes as (
    select distinct
        route_id,
        route_text,
        route_number,
        call_date
    from {{ ref('int_routed_calls') }}
    where {{ is_stale() }}
)

select
    route_id,
    {{ unpacked_route() }},
    call_date
from routes
