{% set statement = 'document, creditor_eot, debtor_eot, reference_period' %}

-- The right to contest is listed only where it is worth using; a duty until it is done.
with contestable as (
    select distinct {{ statement }} from {{ ref('fct_contestation_deadlines') }}
    where is_contestable
)

select
    duties.counterparty_eot,
    {{ qualified(statement, 'duties') }},
    duties.obligation,
    duties.clause,
    duties.due_on,
    duties.is_date_assumed,
    duties.is_ours_to_do,
    duties.obligation = 'contestation' as lapses,
    {{ from_scaled('duties.amount_cents', 2) }} as gross_amount,
    coalesce(items.amount_due, {{ from_scaled('duties.due_cents', 2) }}) as amount_due
from {{ ref('int_obligations') }} as duties
left join {{ ref('fct_open_items') }} as items on {{ same(statement ~ ', obligation', 'duties', 'items') }}
left join contestable on {{ same(statement, 'duties', 'contestable') }}
where case duties.clause
    when '3.4.2' then items.obligation is not null
    when '4.2' then not duties.is_done and duties.is_ours_to_do and contestable.document is not null
    else not duties.is_done
end
