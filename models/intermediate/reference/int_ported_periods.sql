{{ partitioned(by='scope') }}

select
    number,
    eot,
    ported_at,
    lead(ported_at) over (partition by number order by ported_at, eot) as ported_again_at,
    'all' as scope
from {{ ref('stg_ported_numbers') }}
where {{ is_stale("'all'") }}
