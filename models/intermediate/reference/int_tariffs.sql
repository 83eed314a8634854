{{ config(materialized='table') }}

with given as (
    select
        *,
        'tariffs' as rate_source
    from {{ ref('stg_tariffs') }}
    union all
    select
        *,
        'transport_tariffs' as rate_source
    from {{ ref('stg_transport_tariffs') }}
),

-- A row of plain TU-RIU serves for TU-RIU1 and TU-RIU2 too.
typed as (
    select
        *,
        tariff_type as served_type
    from given
    union all
    select
        given.*,
        types.tariff_type as served_type
    from given
    inner join {{ ref('stg_regulated_types') }} as types on given.tariff_type = types.serves_as
)

select
    creditor_eot,
    debtor_eot,
    served_type as tariff_type,
    time_band,
    valid_from,
    valid_to,
    rate_e6,
    modality,
    rate_source,
    1
    + case when debtor_eot is null then 0 else 4 end
    + case when modality is null then 0 else 2 end
    + case when served_type = tariff_type then 1 else 0 end as precedence
from typed

union all

select
    operators.eot as creditor_eot,
    cast(null as string) as debtor_eot,
    rates.tariff_type,
    rates.time_band,
    rates.valid_from,
    rates.valid_to,
    rates.rate_e6,
    cast(null as string) as modality,
    'regulated' as rate_source,
    0 as precedence
from {{ ref('int_regulated_rates') }} as rates
inner join {{ ref('int_operators') }} as operators on {{ same('service, region', 'rates', 'operators') }}
