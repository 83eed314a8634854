{% set levels = hierarchy('time_band')[4:] %}

with levels as (
    {%- for level in levels %}
    {{ 'union all' if not loop.first }}
    select
        {{ loop.index }} as depth,
        '{{ level }}' as level
    {%- endfor %}
),

differences as (
    select
        lines.document,
        lines.creditor_eot,
        lines.debtor_eot,
        levels.depth,
        levels.level,
        {%- for level in levels %}
        case when levels.depth >= {{ loop.index }} then lines.{{ level }} end as {{ level }},
        {%- endfor %}
        case
            when not bool_or(lines.is_expected) then 'presented_only'
            when not bool_or(lines.is_presented) then 'expected_only'
            else 'both'
        end as presence,
        {%- for side in ['presented', 'expected'] %}
        {{ total('lines.' ~ side ~ '_calls') }} as {{ side }}_calls,
        {{ from_scaled('sum(lines.' ~ side ~ '_hundredths)', 2) }} as {{ side }}_minutes,
        {{ from_scaled('sum(lines.' ~ side ~ '_net_cents)', 2) }} as {{ side }}_amount,
        {%- endfor %}
        {{ from_scaled('sum(lines.volume_cents)', 2) }} as volume_gap,
        {{ from_scaled('sum(lines.presented_net_cents - lines.expected_net_cents - lines.volume_cents)', 2) }}
            as rate_gap,
        {{ from_scaled('sum(lines.presented_tax_cents - lines.expected_tax_cents)', 2) }} as tax_gap
    from {{ ref('int_compared_lines') }} as lines
    cross join levels
    group by {{ range(1, 6 + levels | length) | join(', ') }}
)

{{ with_counterparty('differences') }}
