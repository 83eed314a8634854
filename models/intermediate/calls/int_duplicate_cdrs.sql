select
    cdr_id,
    call_date,
    duplicate_of
from {{ ref('int_repeated_cdrs') }}
where duplicate_of is not null
union all
select
    cdr_id,
    call_date,
    duplicate_of
from {{ ref('int_reexported_cdrs') }}
