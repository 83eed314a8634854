{# The keys at which two relations do not have the same totals. A key that one side lacks counts as zero. #}
{% macro differences(one, other, key, figures) -%}
    select
        {{ key | join(', ') }}
        {%- for figure in figures %},
        sum({{ figure }}) as {{ figure }}_difference
        {%- endfor %}
    from (
        select {{ (key + figures) | join(', ') }} from {{ one }}
        union all
        select {{ key | join(', ') }}{% for figure in figures %}, -{{ figure }} as {{ figure }}{% endfor %} from {{ other }}
    ) as sides
    group by {{ key | join(', ') }}
    having {% for figure in figures %}sum({{ figure }}) != 0{{ ' or ' if not loop.last }}{% endfor %}
{%- endmacro %}


{# A join condition on the comma-separated `columns`. #}
{% macro same(columns, one, other) -%}
    {%- for column in columns.split(', ') -%}
    {{ one }}.{{ column }} = {{ other }}.{{ column }}{{ ' and ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{# The comma-separated `columns`, each with `alias` in front. #}
{% macro qualified(columns, alias) -%}
    {%- for column in columns.split(', ') %}{{ alias }}.{{ column }}{{ ', ' if not loop.last }}{% endfor -%}
{%- endmacro %}
