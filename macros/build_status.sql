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
        {# The tests of an optional part are owed only if any of it ran. #}
        {% set left_out = [] %}
        {% for part in var('optional_parts') %}
            {% if not results | selectattr('node.tags', 'eq', [part]) | list %}
                {% set nodes = graph.nodes.values() | selectattr('tags', 'eq', [part]) %}
                {% do left_out.extend(nodes | map(attribute='unique_id')) %}
            {% endif %}
        {% endfor %}
        {% set untried = [] %}
        {% for node in graph.nodes.values() if node.resource_type == 'test' and node.unique_id not in ran + left_out %}
            {% if not node.depends_on.nodes | select('in', left_out) | list %}{% do untried.append(node) %}{% endif %}
        {% endfor %}
        {% if not failed and not untried %}
            {{ replace_table('intermediate.passed_build', "select '" ~ invocation_id ~ "' as invocation_id") }}
        {% endif %}
    {% endif %}
{%- endmacro %}
