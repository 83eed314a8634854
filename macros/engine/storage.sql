{# Removes the partitions that `keys` (SQL literals) name. #}
{% macro drop_partitions(relation, column, keys) -%}
    {{ adapter.dispatch('drop_partitions')(relation, column, keys) }}
{%- endmacro %}

{% macro default__drop_partitions(relation, column, keys) -%}
    delete from {{ relation }} where {{ key_filter(column, keys) }}
{%- endmacro %}


{% macro replace_table(relation, query) -%}
    {{ adapter.dispatch('replace_table')(relation, query) }}
{%- endmacro %}

{% macro default__replace_table(relation, query) -%}
    create or replace table {{ relation }} as {{ query }}
{%- endmacro %}


{% macro text_literal(value) -%}
    {{ adapter.dispatch('text_literal')(value) }}
{%- endmacro %}

{% macro default__text_literal(value) -%}
    '{{ value | string | replace("'", "''") }}'
{%- endmacro %}


{# Lets a plain `dbt build` run before anything was loaded. #}
{% macro create_raw_tables() -%}
    {% if execute and flags.WHICH != 'compile' %}{{ adapter.dispatch('create_raw_tables')() }}{% endif %}
{%- endmacro %}

{% macro default__create_raw_tables() -%}
    create schema if not exists raw;
    {% for name, columns in raw_tables().items() %}
    create table if not exists raw.{{ name }} ({{ columns | join(', ') }});
    {% endfor %}
{%- endmacro %}
