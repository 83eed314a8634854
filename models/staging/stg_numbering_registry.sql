select
    left(cnpj, 8) as cnpj_root,
    case when service_number is not null then 'non_geographic' when cnl is not null then 'fixed' else 'mobile' end
        as kind,
    area_code,
    {%- for end in ['first', 'last'] %}
    coalesce(
        service_number,
            {{ with_area('cast(area_code as bigint)', 'cast(prefix as bigint) * 10000 + ' ~ end ~ '_line') }}
    ) as {{ end }}_number,
    {%- endfor %}
    local_area
from {{ reference('numbering_registry') }} as numbering_registry
where status = 1
