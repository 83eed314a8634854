select
    charges.*,
    coalesce(charges.issued_period, days.reference_period) as reference_period,
    case
        when charges.issued_period is not null then 'issued'
        when days.is_expired then 'expired'
        else 'open'
    end as status,
    days.is_last_chance
from {{ ref('int_daily_charges') }} as charges
inner join {{ ref('int_open_periods') }} as days
    on charges.call_date = days.call_date and charges.document = days.document
