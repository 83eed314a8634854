{{ config(materialized='table') }}

-- A call that no issued period billed goes to the first period, from its own month on, that is still open.
with issued as (
    select coalesce({{ add_months('max(reference_period)', 1) }}, 0) as first_open_period
    from {{ ref('stg_issued_periods') }}
),

days as (
    select
        days.call_date,
        documents.document,
        greatest({{ period_of('days.call_date') }}, issued.first_open_period) as reference_period
    from {{ ref('int_own_versions') }} as days
    cross join issued
    cross join (values ('DETRAF'), ('DETRAT')) as documents (document)
)

select
    call_date,
    document,
    reference_period,
    {{ is_too_old('document', 'call_date', 'reference_period') }} as is_expired,
    {{ is_too_old('document', 'call_date', add_months('reference_period', 1)) }} as is_last_chance
from days
