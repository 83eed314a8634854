{#
    Incremental models are rebuilt a partition at a time. A versions model gives each partition a number
    that changes with everything the partition depends on, and the table `<model>__built` remembers the
    numbers of the last build. Partitions whose number changed or went away are dropped, then appended anew,
    so one that became empty keeps no stale row.
#}
{% macro partitioned(versions, version, by='call_date') -%}
    {%- do ref(versions) -%}
    {{- config(
        materialized='incremental',
        incremental_strategy='append',
        partition_by=[by] if target.type == 'spark' else none,
        meta={'versions': versions, 'version': version, 'by': by},
        pre_hook='{{ drop_stale_partitions() }}',
        post_hook='{{ record_built_partitions() }}',
    ) -}}
{%- endmacro %}


{# The condition that limits a partitioned model to its work. It lists literals, so that scans are pruned. #}
{% macro is_stale(column='call_date') -%}
    {{ key_filter(column, stale_keys()) }}
{%- endmacro %}


{% macro key_filter(column, keys) -%}
    {%- if keys is none -%} true
    {%- elif keys -%} {{ column }} in ({{ keys | join(', ') }})
    {%- else -%} false
    {%- endif -%}
{%- endmacro %}


{% macro built_relation() -%}
    {{ return(this.incorporate(path={'identifier': this.identifier ~ '__built'}, type='table')) }}
{%- endmacro %}


{% macro wanted_versions() -%}
    {%- set meta = model.config.meta -%}
    select {{ meta.by }} as partition_key, {{ meta.version }} as version from {{ ref(meta.versions) }}
{%- endmacro %}


{# SQL literals of the partitions to rebuild, or none for all of them. #}
{% macro stale_keys() -%}
    {% if not is_incremental() or load_relation(built_relation()) is none %}
        {{ return(none) }}
    {% endif %}
    {% set query %}
        select distinct cast(coalesce(wanted.partition_key, built.partition_key) as string) as partition_key
        from ({{ wanted_versions() }}) as wanted
        full join {{ built_relation() }} as built on wanted.partition_key = built.partition_key
        where wanted.version is distinct from built.version
        order by 1
    {% endset %}
    {{ return(literals(query, 'date ' if model.config.meta.by.endswith('_date') else '')) }}
{%- endmacro %}


{# The first column of a query, which must be text, as SQL literals. #}
{% macro literals(query, prefix='') -%}
    {% set found = [] %}
    {% for row in run_query(query) %}{% do found.append(prefix ~ text_literal(row[0])) %}{% endfor %}
    {{ return(found) }}
{%- endmacro %}


{% macro drop_stale_partitions() -%}
    {% if is_incremental() %}
        {% set keys = stale_keys() %}
        {% if keys is none or keys %}{{ drop_partitions(this, model.config.meta.by, keys) }}{% endif %}
    {% endif %}
{%- endmacro %}


{% macro record_built_partitions() -%}
    {% if execute %}{{ replace_table(built_relation(), wanted_versions()) }}{% endif %}
{%- endmacro %}


{# Limits a scan to the dates, as text, that `query` gives: as literals, so that the scan is pruned. #}
{% macro on_days(column, query) -%}
    {%- set days = literals(query, 'date ') -%}
    {{ key_filter(column, days if days | length <= 400 else none) }}
{%- endmacro %}
