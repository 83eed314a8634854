{% set statement = 'document, creditor_eot, debtor_eot, reference_period' %}

-- The ledger has each statement and note once.
with sources as (
    select {{ statement }}, 'billed' as kind, due_cents as cents from {{ ref('int_statement_parts') }}
    where is_issued and is_presented_by_us and side != 'internal'
    union all
    select {{ statement }}, 'billed' as kind, due_cents as cents from {{ ref('int_owed_lines') }}
    where side != 'internal'
    union all
    select {{ statement }}, 'noted' as kind, due_cents as cents from {{ ref('stg_adjusted_lines') }}
    where is_presented_by_us and side != 'internal'
),

booked as (
    select
        {{ statement }},
        case when entry like '%note' then 'noted' else 'billed' end as kind,
        owed_cents as cents
    from {{ ref('int_ledger') }}
    where entry like '%note' or entry like '%statement'
)

{{ differences('sources', 'booked', statement.split(', ') + ['kind'], ['cents']) }}
