select
    number,
    {{ operator_code('SPID', 'receiver') }} as code,
    ported_at
from {{ reference('porting_report') }} as porting_report
where coalesce(status, 1) = 1

union all

select
    number,
    {{ operator_code('RN1', 'rn1') }} as code,
    ported_at
from {{ reference('routing_dump') }} as routing_dump
