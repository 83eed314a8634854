{% macro by_match() -%}
    {{ partitioned('int_match_windows', 'match_version', by='match_id') }}
{%- endmacro %}


{# `detraf match` builds no rating models. Our side's figures are then the ones that our file states. #}
{% macro is_rated() -%}
    {{ return(is_built('int_charges')) }}
{%- endmacro %}


{# Limits a scan of calls to the days of the windows being built, as literals, so that it is pruned. #}
{% macro in_match_days(column) -%}
    {%- if execute and load_relation(ref('int_match_windows')) is not none -%}
        {%- set query -%}
            select cast(call_date as string) as call_date from (
                select first_date + cast(day as int) as call_date from (
                    select first_date, {{ each_integer(0, 'day_count - 1') }} as day
                    from {{ ref('int_match_windows') }} where {{ is_stale('match_id') }}
                ) as days
            ) as dates
            group by call_date
        {%- endset -%}
        {{ on_days(column, query) }}
    {%- else -%} true
    {%- endif -%}
{%- endmacro %}


{# Joins the records `cdr` to the windows that take them, as `scopes`. #}
{% macro join_match_scopes(cdr) -%}
    inner join {{ ref('int_match_scopes') }} as scopes
        on
            {{ cdr }}.party = scopes.party
            and {{ cdr }}.call_date = scopes.call_date
            and {{ cdr }}.poi = coalesce(scopes.poi, {{ cdr }}.poi)
            and {{ epoch_seconds(cdr ~ '.answered_at') }} + scopes.shift between scopes.earliest and scopes.latest
{%- endmacro %}
