{# Periods are integers, YYYYMM. #}
{% macro period_of(day) -%}
    cast(year({{ day }}) * 100 + month({{ day }}) as int)
{%- endmacro %}


{% macro month_number(period) -%}
    ({{ int_div(period, 100) }} * 12 + {{ period }} % 100 - 1)
{%- endmacro %}


{% macro add_months(period, months) -%}
    {%- set month = '(' ~ month_number(period) ~ ' + ' ~ months ~ ')' -%}
    cast({{ int_div(month, 12) }} * 100 + {{ month }} % 12 + 1 as int)
{%- endmacro %}


{% macro period_start(period) -%}
    make_date(cast({{ int_div(period, 100) }} as int), cast({{ period }} % 100 as int), 1)
{%- endmacro %}


{% macro period_end(period) -%}
    last_day({{ period_start(period) }})
{%- endmacro %}
