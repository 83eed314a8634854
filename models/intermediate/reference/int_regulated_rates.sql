select
    rates.tariff_type,
    types.service,
    rates.region,
    case when types.reduced_share_e5 is not null then bands.time_band end as time_band,
    rates.valid_from,
    rates.valid_to,
    -- A reduced rate is cut to 5 decimals.
    case
        when bands.time_band = 'N' then rates.rate_e6
        else {{ int_div('rates.rate_e6 * types.reduced_share_e5', 1000000) }} * 10
    end as rate_e6
from {{ ref('stg_regulated_tariffs') }} as rates
inner join {{ ref('stg_regulated_types') }} as types on rates.tariff_type = types.tariff_type
inner join (values ('N'), ('R')) as bands (time_band) on bands.time_band = 'N' or types.reduced_share_e5 is not null
