-- Each unbilled local minute enters one balance, and the balance lines bill what the balances are owed.
with sources as (
    select
        'minutes' as figure,
        billed_tenths as amount
    from {{ ref('int_billing_days') }}
    where status = 'open' and is_balanced
    union all
    select
        'money' as figure,
        case when creditor_eot < debtor_eot then net_cents else -net_cents end as amount
    from {{ ref('int_local_balances') }}
),

results as (
    select
        'minutes' as figure,
        billed_tenths as amount
    from {{ ref('int_balance_entries') }}
    union all
    select
        'money' as figure,
        case when creditor_eot < debtor_eot then net_cents else -net_cents end as amount
    from {{ ref('int_statement_parts') }}
    where is_balance
    union all
    select
        'money' as figure,
        case when creditor_eot < debtor_eot then net_cents else -net_cents end as amount
    from {{ ref('stg_adjusted_lines') }}
    where is_balance
)

{{ differences('sources', 'results', ['figure'], ['amount']) }}
