-- A reopened month that was overbilled is made good by a line in the other direction, so that none is negative.
with entries as (
    select
        *,
        false as is_repriced,
        net_cents < 0 or (net_cents = 0 and excess_tenths < 0) as is_refund
    from {{ ref('int_balance_entries') }}
    union all
    select
        *,
        true as is_repriced,
        false as is_refund
    from {{ ref('int_restated_balances') }}
),

sized as (
    select
        *,
        abs(net_cents) as cents,
        greatest(case when is_refund then -excess_tenths else excess_tenths end, 0) as tenths
    from entries
    where excess_tenths != 0 or net_cents != 0
),

-- When the weighted rate has moved, the difference in money is not that in minutes times the rate. The money stands,
-- and the line shows the rate that gives it; where no near rate does, the minutes that do.
timed as (
    select
        *,
        case
            when is_repriced then excess_tenths
            when abs(cents - {{ line_cents('tenths', 'rate_e6') }}) <= 1 then tenths
            when tenths <= 10000 and abs(cents * 100000 - tenths * rate_e6) * 2 < tenths * rate_e6 then tenths
            else greatest({{ divide('cents * 100000', 'greatest(rate_e6, 1)', 1) }}, 1)
        end as line_tenths
    from sized
)

select
    case when timed.is_refund then timed.debtor_eot else timed.creditor_eot end as creditor_eot,
    case when timed.is_refund then timed.creditor_eot else timed.debtor_eot end as debtor_eot,
    timed.reference_period,
    timed.balance_period,
    timed.poi,
    coalesce(timed.time_band, case when timed.has_current_rules then 'N' end) as time_band,
    case
        when timed.is_repriced or abs(timed.cents - {{ line_cents('timed.line_tenths', 'timed.rate_e6') }}) <= 1
            then timed.rate_e6
        else {{ divide('timed.cents * 10000', 'timed.line_tenths', 1) }} * 10
    end as rate_e6,
    'incoming' as direction,
    'local' as modality,
    'normal' as charging_type,
    operators.network_tariff_type as tariff_type,
    timed.is_repriced,
    {{ total('case when not timed.is_refund then timed.calls end') }} as calls,
    {{ total('timed.line_tenths') }} as billed_tenths,
    {{ total('case when timed.is_refund then timed.cents else timed.net_cents end * 1000') }} as net_e5
from timed
inner join {{ ref('int_operators') }} as operators on timed.creditor_eot = operators.eot
group by all
