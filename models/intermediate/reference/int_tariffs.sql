select * from {{ ref('stg_tariffs') }}
union all
select * from {{ ref('stg_transport_tariffs') }}
