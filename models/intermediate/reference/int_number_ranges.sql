-- The registry names a company, not an EOT. Of the company's EOTs, a range goes to the one of its service
-- that lists its area code, else to one that lists none.
with holders as (
    select distinct
        cnpj_root,
        kind,
        coalesce(area_code, 0) as area_code
    from {{ ref('stg_numbering_registry') }}
),

eots as (
    select
        holders.*,
        operators.eot
    from holders
    inner join {{ ref('stg_operators') }} as operators on holders.cnpj_root = operators.cnpj_root
    where
        holders.kind = 'non_geographic' or (
            (holders.kind = 'fixed') = (operators.service = 'STFC')
            and coalesce(instr(operators.area_codes, cast(holders.area_code as string)) > 0, true)
        )
    qualify row_number() over (
        partition by holders.cnpj_root, holders.kind, holders.area_code
        order by operators.service != 'STFC', operators.area_codes is null, operators.service != 'SMP', operators.eot
    ) = 1
)

select
    first_number,
    last_number,
    eot,
    local_area,
    terminating_eot,
    false as is_from_registry
from {{ ref('stg_number_ranges') }}

union all

select
    registry.first_number,
    registry.last_number,
    eots.eot,
    registry.local_area,
    cast(null as string) as terminating_eot,
    true as is_from_registry
from {{ ref('stg_numbering_registry') }} as registry
inner join eots
    on
        registry.cnpj_root = eots.cnpj_root
        and registry.kind = eots.kind
        and coalesce(registry.area_code, 0) = eots.area_code
