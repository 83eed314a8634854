{{ config(materialized='table') }}

{% set statement = 'load_id, document, creditor_eot, debtor_eot, reference_period' %}
{% set taxes = 'coalesce(pis_cofins_cents, 0) + coalesce(icms_cents, 0)' %}
{# finding, when, stated, due (both in millionths) #}
{% set checks = [
    ('wrong_amount', 'abs(net_cents - priced_cents) > allowance_cents', 'net_cents * 10000', 'priced_cents * 10000'),
    ('wrong_pis_cofins', 'abs(pis_cofins_cents - due_pis_cofins_cents) > 1',
        'pis_cofins_cents * 10000', 'due_pis_cofins_cents * 10000'),
    ('wrong_icms', 'abs(icms_cents - due_icms_cents) > 1', 'icms_cents * 10000', 'due_icms_cents * 10000'),
    ('wrong_gross', 'abs(gross_cents - net_cents - (' ~ taxes ~ ')) > 1',
        'gross_cents * 10000', '(net_cents + ' ~ taxes ~ ') * 10000'),
    ('wrong_rate', 'not is_agreed_rate', 'rate_e6', 'agreed_rate_e6'),
    ('too_old', 'is_too_old', 'net_cents * 10000', '0'),
    ('future_traffic', 'traffic_period > reference_period', 'net_cents * 10000', '0'),
    ('not_ours', 'not is_ours', 'net_cents * 10000', '0'),
] %}

with lines as (
    select * from {{ ref('int_received_checks') }}
),

-- A total may be that of its POI, its traffic period or the whole statement. Any of the three will do.
totals as (
    select
        totals.source_file,
        totals.line_number,
        {{ qualified(statement, 'totals') }},
        totals.net_cents,
        scopes.scope,
        sum(lines.net_cents) as due_cents,
        sum(lines.calls) = max(totals.calls)
        and abs(sum(lines.billed_hundredths) - max(totals.billed_hundredths)) < 10
        and sum(lines.net_cents) = max(totals.net_cents)
        and coalesce(sum(lines.gross_cents) = max(totals.gross_cents), true) as adds_up
    from {{ ref('int_received_lines') }} as totals
    cross join (values (1), (2), (3)) as scopes (scope)
    inner join lines on {{ same(statement, 'totals', 'lines') }}
    where
        totals.is_total
        and (scopes.scope = 3 or totals.traffic_period = lines.traffic_period)
        and (scopes.scope > 1 or totals.poi = lines.poi)
    group by all
),

findings as (
    {%- for finding, condition, stated, due in checks %}
    select
        source_file,
        line_number,
        {{ statement }},
        '{{ finding }}' as finding,
        {{ stated }} as stated_e6,
        {{ due }} as due_e6
    from lines
    where {{ condition }}
    union all
    {%- endfor %}
    select
        source_file,
        line_number,
        {{ statement }},
        'wrong_total' as finding,
        net_cents * 10000 as stated_e6,
        min_by(due_cents, scope) * 10000 as due_e6
    from totals
    group by source_file, line_number, {{ statement }}, net_cents
    having not bool_or(adds_up)
),

listed as (
    select
        source_file,
        line_number,
        document,
        creditor_eot,
        debtor_eot,
        reference_period,
        finding,
        {{ from_scaled('stated_e6', 6) }} as stated_value,
        {{ from_scaled('due_e6', 6) }} as due_value
    from findings
)

{{ with_counterparty('listed') }}
