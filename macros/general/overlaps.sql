{# Rows that touch an earlier one with the same `key`, or end before they start. Linear, for 800,000 ranges. #}
{% macro overlapping(rows, key, starts='valid_from', ends='valid_to') -%}
    select *
    from {{ rows }}
    qualify
        {{ ends }} < {{ starts }}
        or {{ starts }} <= max({{ ends }}) over (
            {% if key %}partition by {{ key | join(', ') }}{% endif %}
            order by {{ starts }}, {{ ends }} rows between unbounded preceding and 1 preceding
        )
{%- endmacro %}
