select
    reference_period,
    issued_on
from {{ ref('stg_issued_periods') }}
