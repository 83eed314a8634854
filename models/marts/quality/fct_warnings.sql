{{ config(materialized='table') }}

{% for subject in ['reference', 'rule', 'received'] %}
{{ 'union all' if not loop.first }}
select
    kind,
    cast(reference_period as int) as reference_period,
    cast(shown_from as date) as shown_from,
    message
from {{ ref('int_' ~ subject ~ '_warnings') }}
{% endfor %}
