select
    call_date,
    calls_version,
    rating_version
from {{ ref('int_day_versions') }}
where party = 'own'
