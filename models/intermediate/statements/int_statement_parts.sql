{{ config(materialized='table') }}

with settled as (
    {{ settle_lines(ref('int_draft_parts')) }}
),

dated as (
    select
        *,
        false as is_issued,
        {{ period_end('reference_period') }} as closes_on
    from settled
)

{{ with_presenter('dated', 'closes_on') }}
