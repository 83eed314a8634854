-- Each level of clause 3.1.6 adds up exactly to the one above, and the written lines to the top one.
{% set levels = hierarchy('registration_area')[4:] %}
{% set figures = ['calls', 'billed_minutes', 'net_amount', 'pis_cofins_amount', 'icms_amount', 'gross_amount'] %}

{% for level in levels %}
{% set above = none if loop.first else levels[loop.index0 - 1] %}
select '{{ level }}' as level_name
from ({{ differences(
    ref('fct_detraf_by_' ~ (above or 'operator')), ref('fct_detraf_by_' ~ level), hierarchy(above), figures
) }}) as gaps
union all
{% endfor %}
select 'lines' as level_name
from ({{ differences(ref('fct_detraf_by_operator'), ref('fct_statement_lines'), hierarchy(none), figures) }}) as gaps
