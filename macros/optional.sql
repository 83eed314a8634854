{# Whether a model exists. A command that has no use for part of the project leaves it out of its selection. #}
{% macro is_built(name) -%}
    {%- set relation = ref(name) -%}
    {{ return(not execute or load_relation(relation) is not none) }}
{%- endmacro %}


{# `detraf run` builds the transport models only for a workspace that has a transport table. #}
{% macro uses_transport() -%}
    {{ return(is_built('stg_transport_contracts')) }}
{%- endmacro %}
