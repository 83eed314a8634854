{{ config(materialized='table') }}

select
    operators.eot,
    operators.name,
    operators.service,
    operators.csp,
    operators.is_own,
    services.is_mobile,
    services.network_tariff_type,
    services.has_local_balance
from {{ ref('stg_operators') }} as operators
inner join {{ ref('stg_services') }} as services on operators.service = services.service
