select
    parts.*,
    {{ charge_e5('parts.billed_tenths', 'parts.rate_e6', 'parts.round_amounts') }} as net_e5
from {{ ref('int_charge_parts') }} as parts
where not exists (
    select 1 from {{ ref('int_unpriced_parts') }} as unpriced
    where unpriced.call_id = parts.call_id
)
