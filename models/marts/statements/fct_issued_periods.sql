select
    reference_period,
    issued_on
from {{ source('raw', 'issued_periods') }}
