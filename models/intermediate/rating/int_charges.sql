select
    parts.*,
    {{ charge_e5('parts.billed_tenths', 'parts.rate_e6', 'parts.round_amounts') }} as net_e5
from {{ ref('int_charge_parts') }} as parts
left join {{ ref('int_unpriced_parts') }} as unpriced on parts.call_id = unpriced.call_id
where unpriced.call_id is null
