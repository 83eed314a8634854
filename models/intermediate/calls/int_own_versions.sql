{{ config(materialized='table') }}

-- A day can be billed from the month before its own (a slice's call may start there) to three months after.
with issues as (
    select
        days.call_date,
        {{ checksum(['issued.reference_period']) }} as issued_version
    from {{ ref('int_day_versions') }} as days
    inner join {{ source('raw', 'issued_periods') }} as issued
        on {{ month_number('issued.reference_period') }} - {{ month_number(period_of('days.call_date')) }}
            between -1 and 3
    where days.party = 'own'
    group by days.call_date
),

days as (
    select
        days.call_date,
        issues.issued_version,
        {{ row_hash(['days.day_version', 'reference.numbering_version']) }} as calls_version,
        reference.rating_version as reference_version,
        -- Once the first period is issued, every earlier day expires or moves, however old it is.
        {{ period_of('days.call_date') }}
            <= (select max(issued.reference_period) from {{ source('raw', 'issued_periods') }} as issued)
            as is_closed
    from {{ ref('int_day_versions') }} as days
    left join issues on days.call_date = issues.call_date
    cross join {{ ref('int_reference_versions') }} as reference
    where days.party = 'own'
)

select
    call_date,
    calls_version,
    {{ row_hash(['calls_version', 'reference_version']) }} as rating_version,
    {{ row_hash(['calls_version', 'reference_version', 'issued_version', 'coalesce(is_closed, false)']) }}
        as billing_version
from days
