-- Appendix B, item 2, in whole numbers and rounded up.
with sectors as (
    select
        classes.sector,
        {{ total('classes.terminals') }} as terminals,
        max(parameters.variation_e2 * parameters.variation_e2 * parameters.z_e2 * parameters.z_e2) as spread_e8,
        max(parameters.relative_error_e2 * parameters.relative_error_e2 * 10000) as error_e8
    from {{ ref('stg_retail_classes') }} as classes
    cross join {{ ref('stg_retail_parameters') }} as parameters
    group by classes.sector
)

select
    sector,
    terminals,
    cast(1 + {{ int_div('terminals * spread_e8 - 1', '(terminals - 1) * error_e8 + spread_e8') }} as bigint)
        as sample_size
from sectors
where terminals > 0
