select
    eot,
    coalesce(trade_name, legal_name) as name,
    legal_name,
    nullif(regexp_extract(upper(service), '(STFC|SMP|SMC|SME)', 1), '') as service,
    nullif(csp, 0) as csp,
    cnpj,
    -- The area may be given in words, or as a sector's number, which is no area code.
    case
        when regexp_extract(upper(service_area), '^((CN|DDD|AR)?[ ,;/E]*[1-9][1-9])+$', 0) != '' then service_area
    end as area_codes,
    upper(state) as state,
    region,
    holding,
    rn1,
    spid,
    coalesce(
        upper(modality) not like '%LOCAL%' and (upper(modality) like '%LD%' or upper(modality) like '%LONGA%'), false
    )
        as is_long_distance
from {{ reference('operator_list') }} as operator_list
qualify row_number() over (
    partition by eot order by service is null, service, holding, cnpj, region, state, trade_name, csp
) = 1
