{{ partitioned('int_reference_versions', 'numbering_version', by='scope') }}

with ranges as (
    select
        *,
        {{ block_size('first_number') }} as block_size
    from {{ ref('stg_number_ranges') }}
    where last_number >= first_number and {{ is_stale("'all'") }}
),

-- A non-geographic number has no area code, so it borrows that of the local area where it is delivered.
local_areas as (
    select
        local_area,
        min({{ area_of('first_number') }}) as area_code
    from ranges
    where block_size = 10000
    group by local_area
),

blocks as (
    select
        *,
        {{ each_integer(int_div('first_number', 'block_size'), int_div('last_number', 'block_size')) }} as block_number
    from ranges
)

select
    blocks.block_number * blocks.block_size as block,
    blocks.first_number,
    blocks.last_number,
    blocks.eot,
    blocks.local_area,
    blocks.terminating_eot,
    local_areas.area_code,
    'all' as scope
from blocks
left join local_areas on blocks.local_area = local_areas.local_area
