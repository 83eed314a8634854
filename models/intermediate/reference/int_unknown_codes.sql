{{ partitioned(by='scope') }}

select
    eot as code,
    count(*) as numbers,
    'all' as scope
from {{ ref('int_ported_periods') }}
where length(eot) > 3
group by eot
