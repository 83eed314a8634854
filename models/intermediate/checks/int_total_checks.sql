{% set figures = ['calls', 'billed_hundredths', 'net_cents', 'gross_cents'] %}

with numbered as (
    select
        *,
        count(case when is_total then 1 end) over (
            partition by load_id order by line_number rows between unbounded preceding and 1 preceding
        ) as block
    from {{ ref('int_received_lines') }}
    where kind = 'statement'
),

-- A total may be that of its POI, its traffic period, its statement, the lines since the total before, or the file.
-- Any will do. What it leaves blank does not narrow it, and is not checked.
sums as (
    select
        totals.load_id,
        totals.source_file,
        totals.line_number,
        scopes.scope,
        min(lines.document) as document,
        {%- for column in ['creditor_eot', 'debtor_eot', 'reference_period'] %}
        min(lines.{{ column }}) as {{ column }},
        {%- endfor %}
        max(coalesce(totals.net_cents, totals.gross_cents)) as stated_cents,
        sum(case when totals.net_cents is null then lines.gross_cents else lines.net_cents end) as due_cents,
        bool_or(lines.is_replaced) as is_replaced,
        {%- for figure in figures %}
        {{ 'and' if not loop.first }} coalesce(
            abs(sum(lines.{{ figure }}) - max(totals.{{ figure }}))
            <= {{ 9 if figure == 'billed_hundredths' else 0 }} + count(
                case when lines.was_rounded and {{ (figure != 'calls') | lower }} then 1 end
            ),
            true
        )
        {%- endfor %} as adds_up
    from numbered as totals
    cross join (values (1), (2), (3), (4), (5), (6)) as scopes (scope)
    inner join numbered as lines on totals.load_id = lines.load_id and not lines.is_total
    where totals.is_total and case
        when scopes.scope = 6 then true
        when scopes.scope = 5 then totals.block = lines.block
        else
            coalesce(totals.creditor_eot = lines.creditor_eot, true)
            and coalesce(totals.debtor_eot = lines.debtor_eot, true)
            and coalesce(totals.reference_period = lines.reference_period, true)
            and (scopes.scope > 2 or coalesce(totals.traffic_period = lines.traffic_period, true))
            and (scopes.scope in (2, 4) or coalesce(upper(totals.poi) = upper(lines.poi), totals.poi is null))
    end
    group by totals.load_id, totals.source_file, totals.line_number, scopes.scope
)

select * from sums
qualify
    not bool_or(adds_up) over (partition by load_id, line_number)
    and row_number() over (partition by load_id, line_number order by scope) = 1
    and not is_replaced
