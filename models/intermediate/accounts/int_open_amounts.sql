{% set statement = 'document, creditor_eot, debtor_eot, reference_period' %}

{{ config(materialized='table') }}

with billed as (
    select
        {{ statement }},
        case
            when note_number is not null then 'payment_of_note'
            when is_old_block then 'payment_of_old_traffic'
            else 'payment'
        end as obligation,
        due_on,
        {{ total('due_cents') }} as due_cents
    from {{ ref('int_account_lines') }}
    where entry != 'credit_note'
    group by all
),

accounts as (
    select
        {{ statement }},
        {{ total('owed_cents') }} as owed_cents,
        max(entry_date) as last_date
    from {{ ref('int_ledger') }}
    group by all
),

-- What falls due first is paid first, so what is open is the amounts that fall due last.
open_amounts as (
    select
        {{ qualified(statement, 'billed') }},
        billed.obligation,
        billed.due_on,
        greatest(0, least(billed.due_cents, accounts.owed_cents + billed.due_cents - sum(billed.due_cents) over (
            partition by {{ qualified(statement, 'billed') }}
            order by billed.obligation = 'payment_of_note' desc, billed.due_on desc, billed.obligation desc
        ))) as open_cents
    from billed
    inner join accounts on {{ same(statement, 'billed', 'accounts') }}
)

select {{ statement }}, obligation, due_on, cast(open_cents as bigint) as open_cents from open_amounts
union all
-- What the creditor has to give back is due from the day that it arose.
select
    {{ qualified(statement, 'accounts') }},
    'refund' as obligation,
    accounts.last_date as due_on,
    accounts.owed_cents - {{ total('open_amounts.open_cents') }} as open_cents
from accounts
left join open_amounts on {{ same(statement, 'accounts', 'open_amounts') }}
group by {{ qualified(statement, 'accounts') }}, accounts.last_date, accounts.owed_cents
having accounts.owed_cents != {{ total('open_amounts.open_cents') }}
