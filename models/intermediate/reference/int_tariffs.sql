select * from {{ ref('stg_tariffs') }}
{% if uses_transport() %}
union all
select * from {{ ref('stg_transport_tariffs') }}
{% endif %}
