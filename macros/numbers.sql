{# National numbers are integers: an area code, then 8 or 9 digits. #}
{% macro area_of(number) -%}
    case
        when {{ number }} >= 10000000000 then {{ int_div(number, 1000000000) }}
        when {{ number }} >= 1000000000 then {{ int_div(number, 100000000) }}
    end
{%- endmacro %}


{% macro with_area(area, subscriber) -%}
    ({{ area }} * case when {{ subscriber }} >= 100000000 then 1000000000 else 100000000 end + {{ subscriber }})
{%- endmacro %}


{% macro without_area(number) -%}
    {{ number }} % case when {{ number }} >= 10000000000 then 1000000000 else 100000000 end
{%- endmacro %}


{#
    Ranges are looked up by equality on a block of numbers, which is far cheaper than a range join.
    Non-geographic numbers (their "area code" ends in 0) are held one by one, so their blocks are smaller.
#}
{% macro block_size(number) -%}
    case when {{ int_div(number, 100000000) }} in (30, 50, 80, 90) then 100 else 10000 end
{%- endmacro %}


{% macro block_of(number) -%}
    ({{ number }} - {{ number }} % {{ block_size(number) }})
{%- endmacro %}
