{# The rows of a raw table of issued things, but for those of an issue that was taken back. #}
{% macro in_force(table) -%}
    {{ source('raw', table) }} as issued
    anti join {{ source('raw', 'voided_issues') }} as voided
        on issued.reference_period = voided.reference_period and coalesce(issued.issue_number, 1) = voided.issue_number
{%- endmacro %}
