{#
    The table `intermediate.passed_build` exists only while the marts come from a `dbt build` in which every
    test ran and passed. The loader drops it when raw changes, and nothing is exported without it.
#}
{% macro forget_passed_build() -%}
    {% if execute and flags.WHICH != 'test' %}drop table if exists intermediate.passed_build{% endif %}
{%- endmacro %}


{% macro record_passed_build(results) -%}
    {% if execute and flags.WHICH == 'build' %}
        {% set ran = results | map(attribute='node.unique_id') | list %}
        {% set failed = results | selectattr('status', 'in', ['error', 'fail', 'skipped']) | list %}
        {% set untried = [] %}
        {% for node in graph.nodes.values() if node.resource_type == 'test' and node.unique_id not in ran %}
            {% if 'optional' not in node.tags %}{% do untried.append(node.name) %}{% endif %}
        {% endfor %}
        {% if not failed and not untried %}
            {{ replace_table('intermediate.passed_build', 'select ' ~ text_literal(invocation_id) ~ ' as invocation_id') }}
        {% endif %}
    {% endif %}
{%- endmacro %}
