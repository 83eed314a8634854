{{ by_match() }}

with charges as (
    select
        charges.call_id,
        windows.match_id,
        max(case when not legs.is_add_on then right(legs.descriptor, 1) end) as tariff_letter,
        max(case when not legs.is_add_on then concat(legs.creditor_eot, legs.debtor_eot) end) as parties,
        max(
            case
                when not legs.is_add_on and charges.is_first_part
                    then case when charges.is_normal then legs.normal_band else legs.reduced_band end
            end
        ) as time_band,
        {{ int_div('sum(charges.billed_tenths)', 'count(case when charges.is_first_part then 1 end)') }} as tenths,
        sum(charges.net_e5) as net_e5
    from {{ ref('int_charges') }} as charges
    inner join {{ ref('int_priced_legs') }} as legs on charges.leg_id = legs.leg_id
    inner join {{ ref('int_match_windows') }} as windows
        on
            windows.peer_eot in (legs.creditor_eot, legs.debtor_eot)
            and legs.call_date between windows.first_date and windows.last_date
    where {{ in_match_days('charges.call_date') }}
    group by charges.call_id, windows.match_id
)

select
    outcomes.call_id,
    case when outcomes.outcome = 'excluded' then outcomes.reason end as exclusion,
    calls.caller_eot,
    calls.callee_eot,
    charges.tariff_letter,
    charges.parties,
    charges.time_band,
    cast(coalesce(charges.tenths, 0) as bigint) as tenths,
    cast(coalesce(charges.net_e5, 0) as bigint) as net_e5,
    windows.match_id
from {{ ref('int_call_outcomes') }} as outcomes
inner join {{ ref('int_routed_calls') }} as calls on outcomes.call_id = calls.call_id
inner join {{ ref('int_match_windows') }} as windows
    on outcomes.call_date between windows.first_date and windows.last_date
left join charges on outcomes.call_id = charges.call_id and windows.match_id = charges.match_id
where
    {{ in_match_days('outcomes.call_date') }}
    and {{ in_match_days('calls.call_date') }}
    and {{ is_stale('windows.match_id') }}
    and not {{ is_loose_file('windows.peer_eot') }}
