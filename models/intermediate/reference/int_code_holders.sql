{{ partitioned(by='scope') }}

-- The registry and the portability exports name a company, not an EOT. A number goes to the company's EOT of its
-- service that fits its area best. Between EOTs that only the list gives, a tie is left open: the call is held.
with operators as (
    select
        *,
        is_typed or eot in (select pois.peer_eot from {{ ref('stg_pois') }} as pois) as is_known
    from {{ ref('int_listed_operators') }}
    where service is not null
),

codes as (
    select
        *,
        left(cnpj, 8) as code
    from operators
    union all
    select *, {{ operator_code('SPID', 'spid') }} as code from operators
    union all
    select *, {{ operator_code('RN1', 'rn1') }} as code from operators
),

areas as (
    select
        area_code,
        state,
        region
    from {{ ref('int_area_codes') }}
    union all
    select
        0 as area_code,
        null as state,
        null as region
),

candidates as (
    select
        codes.code,
        case when areas.area_code = 0 then 'non_geographic' when codes.service = 'STFC' then 'fixed' else 'mobile' end
            as kind,
        areas.area_code,
        codes.eot,
        codes.is_listed,
        dense_rank() over (
            partition by codes.code, areas.area_code, areas.area_code = 0 or codes.service = 'STFC'
            order by
                codes.service != 'STFC',
                codes.area_codes is null,
                codes.service != 'SMP',
                codes.is_long_distance and areas.area_code != 0,
                coalesce(codes.region != areas.region, false),
                coalesce(codes.state = areas.state, false) desc,
                codes.is_known desc
        ) as fit
    from codes
    cross join areas
    where
        codes.code is not null
        and (areas.area_code = 0 or coalesce(instr(codes.area_codes, cast(areas.area_code as string)) > 0, true))
)

select
    code,
    kind,
    area_code,
    min(eot) as eot,
    'all' as scope
from candidates
where fit = 1
group by code, kind, area_code
having count(*) = 1 or not bool_or(is_listed)
