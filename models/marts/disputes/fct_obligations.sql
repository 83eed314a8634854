{{ config(materialized='table') }}

with statements as (
    select
        *,
        -- Presenting early brings no payment forward; presenting late puts it off (3.4.2).
        greatest(presentation_due, presented_on) as counted_from
    from {{ ref('int_statement_dates') }}
),

dated as (
    select
        statements.*,
        invoice.calendar_date as invoice_due,
        case when statements.has_old_block then statements.old_gross_cents else 0 end as old_cents
    from statements
    {{ join_business_day(
        'invoice', 'statements.counted_from + statements.payment_days', 'statements.invoice_business_days', before=true
    ) }}
),

{# name, clause, due, ours to do, done on, amount #}
{% set obligations = [
    ('presentation', '3.3.1', 'presentation_due', 'is_presented_by_us', 'presented_on', 'gross_cents'),
    ('invoice', '3.4.1', 'invoice_due', "side = 'receivable'", 'coalesce(invoiced_on, paid_on)', 'gross_cents'),
    ('payment', '3.4.2', 'case when old_cents = 0 or old_cents < gross_cents then counted_from + payment_days end',
        "side = 'payable'", 'paid_on', 'gross_cents - old_cents'),
    ('payment_of_old_traffic', '3.4.2', 'case when has_old_block then counted_from + old_traffic_payment_days end',
        "side = 'payable'", 'paid_on', 'old_cents'),
    ('contestation', '4.2', 'coalesce(presented_on, presentation_due) + contestation_days',
        'not is_presented_by_us', 'contested_on', 'null'),
    ('written_confirmation', '4.3', 'confirmation_due', 'not is_presented_by_us', 'confirmed_on', 'null'),
    ('basic_conciliation', '4.4.3', 'contested_on + basic_conciliation_days', 'true', 'conciliated_on', 'null'),
    ('advanced_conciliation', '4.4.3', 'contested_on + advanced_conciliation_days', 'true', 'conciliated_on', 'null'),
] %}

obligations as (
    {%- for name, clause, due, is_ours, done, amount in obligations %}
    {{ 'union all' if not loop.first }}
    select
        document,
        creditor_eot,
        debtor_eot,
        reference_period,
        '{{ name }}' as obligation,
        '{{ clause }}' as clause,
        {{ due }} as due_on,
        {{ is_ours }} as is_ours_to_do,
        {{ done }} as done_on,
        {%- if name == 'presentation' %}
        -- A statement that is in the inbox was presented, even if nobody recorded the day.
        presented_on is not null or (is_official and not is_presented_by_us) as is_done,
        {%- else %}
        {{ done }} is not null as is_done,
        {%- endif %}
        {{ 'false' if name == 'presentation' else 'coalesce(presented_on, contested_on) is null' }} as is_date_assumed,
        {{ from_scaled(amount, 2) }} as gross_amount
    from dated
    {%- endfor %}
)

select * from obligations
where due_on is not null
