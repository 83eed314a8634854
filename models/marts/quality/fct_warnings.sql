{{ config(materialized='table') }}

{% for subject in ['reference', 'rule', 'received', 'file', 'plausibility', 'account'] %}
{{ 'union all' if not loop.first }}
select
    kind,
    cast(reference_period as int) as reference_period,
    cast(shown_from as date) as shown_from,
    message,
    cast(news_of_file as string) as news_of_file
from {{ ref('int_' ~ subject ~ '_warnings') }}
{% endfor %}
