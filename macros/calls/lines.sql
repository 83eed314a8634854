{# The two halves of a cdr_id (see stg_cdrs). #}
{% macro load_of(cdr_id) -%}
    cast({{ int_div(cdr_id, 10000000000) }} as int)
{%- endmacro %}


{% macro line_of(cdr_id) -%}
    ({{ cdr_id }} % 5000000000)
{%- endmacro %}
