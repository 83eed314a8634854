{# The facts that decide how a call is rated. Calls of one day that agree on all of them share a route. #}
{% macro route_columns() -%}
    {{ return([
        'call_date', 'poi', 'descriptor', 'fds', 'category', 'is_answered',
        'caller_eot', 'callee_eot', 'terminating_eot', 'csp', 'service_code',
        'is_dialled_collect', 'is_from_abroad', 'is_to_abroad', 'is_withheld', 'is_away',
        'is_same_area', 'is_same_origin_area', 'is_same_region', 'is_same_local_area',
        'is_caller_at_poi', 'is_callee_at_poi', 'locality_groups',
        'is_same_unified_area', 'is_caller_in_poi_area', 'is_callee_in_poi_area', 'is_reverse_charged',
    ]) }}
{%- endmacro %}


{# The EOT that plays a leg's role in a route. #}
{% macro role_eot(role, route) -%}
    case {{ role }}
        when 'carrier' then coalesce({{ route }}.payer_eot, {{ route }}.carrier_eot)
        {%- for name in ['caller', 'caller_home', 'callee', 'terminating', 'transit', 'own', 'peer'] %}
        when '{{ name }}' then {{ route }}.{{ name }}_eot
        {%- endfor %}
    end
{%- endmacro %}


{# The shortest call that is charged: the agreed term for its kind, else the scenario's. #}
{% macro minimum_seconds(call_kind, scenario_seconds) -%}
    coalesce(
        case {{ call_kind }}
            when 'collect' then min_collect_seconds
            when '0800' then min_freephone_seconds
            else min_seconds
        end,
        {{ scenario_seconds }}
    )
{%- endmacro %}
