select
    source_file,
    sector,
    coalesce(exclusion, 'included') as reason,
    count(*) as lines
from {{ ref('int_retail_sample') }}
group by source_file, sector, exclusion
