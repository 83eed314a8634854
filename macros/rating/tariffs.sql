{#
    Every row of `rows`, with the rate and the band label that it pays in normal and in reduced hours.
    A tariff for the named debtor beats the general one. The label is null where the tariff has no bands.
#}
{% macro with_tariffs(rows, creditor='creditor_eot', debtor='debtor_eot', type='tariff_type') -%}
    {%- set key = [creditor, debtor, type, 'call_date'] -%}
    select
        base.*,
        found.normal_rate_e6,
        nullif(found.normal_band, '') as normal_band,
        found.reduced_rate_e6,
        nullif(found.reduced_band, '') as reduced_band
    from {{ rows }} as base
    left join (
        select
            wanted.{{ key | join(', wanted.') }}
            {%- for hours, band in [('normal', 'N'), ('reduced', 'R')] %}
            {%- set precedence %}
                case when coalesce(tariffs.time_band, '{{ band }}') = '{{ band }}' then length(coalesce(tariffs.debtor_eot, '')) end
            {%- endset %},
            max_by(tariffs.rate_e6, {{ precedence }}) as {{ hours }}_rate_e6,
            max_by(coalesce(tariffs.time_band, ''), {{ precedence }}) as {{ hours }}_band
            {%- endfor %}
        from (select distinct {{ key | join(', ') }} from {{ rows }}) as wanted
        inner join {{ ref('int_tariffs') }} as tariffs
            on
                wanted.{{ creditor }} = tariffs.creditor_eot
                and wanted.{{ type }} = tariffs.tariff_type
                and wanted.{{ debtor }} = coalesce(tariffs.debtor_eot, wanted.{{ debtor }})
                and {{ is_in_force('tariffs', 'wanted.call_date') }}
        group by wanted.{{ key | join(', wanted.') }}
    ) as found
        on {% for column in key %}base.{{ column }} = found.{{ column }}{{ ' and ' if not loop.last }}{% endfor %}
{%- endmacro %}
