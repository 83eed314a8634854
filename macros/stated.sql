{# What a record says that it bills, or null if its file does not say. `file` is its row of int_value_fields. #}
{% macro stated_tenths(cdr, file) -%}
    case when {{ file }}.states_minutes then {{ cdr }}.stated_tenths end
{%- endmacro %}


{% macro stated_net_e5(cdr, file) -%}
    case
        when {{ file }}.holds_rate
            then {{ charge_e5(cdr ~ '.stated_tenths', cdr ~ '.stated_value_e5 * ' ~ file ~ '.rate_factor') }}
        when {{ file }}.states_values then {{ cdr }}.stated_value_e5
    end
{%- endmacro %}
