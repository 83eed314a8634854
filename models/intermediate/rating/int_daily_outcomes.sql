{{ partitioned('int_own_versions', 'billing_version') }}

select
    {{ load_of('cdr_id') }} as load_id,
    outcome,
    reason,
    count(*) as lines,
    call_date
from {{ ref('int_line_outcomes') }}
where {{ is_stale() }}
group by 1, 2, 3, 5
