{{ partitioned(by='scope') }}

select
    eot as code,
    count(*) as numbers,
    'all' as scope
from {{ ref('int_portings') }}
where length(eot) > 3
group by eot
