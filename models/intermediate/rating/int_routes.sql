{{ partitioned('int_own_versions', 'calls_version') }}

select distinct
    route_id,
    {{ route_columns() | join(',\n    ') }}
from {{ ref('int_routed_calls') }}
where {{ is_stale() }}
