{{ config(materialized='table') }}

with copies as (
    select
        near.cdr_id,
        near.call_date
    from {{ ref('int_near_cdrs') }} as near
    inner join {{ ref('int_overlapping_files') }} as files on {{ same('load_id, earlier_load_id', 'near', 'files') }}
    union
    select
        cdrs.cdr_id,
        cdrs.call_date
    from {{ ref('stg_cdrs') }} as cdrs
    inner join {{ ref('int_overlapping_files') }} as files on cdrs.load_id = files.load_id and files.is_whole
)

select
    cdr_id,
    call_date,
    duplicate_of as original_id,
    'duplicate' as link
from {{ ref('int_duplicate_cdrs') }}
union all
select
    copies.cdr_id,
    copies.call_date,
    copies.cdr_id as original_id,
    'copy' as link
from copies
anti join {{ ref('int_duplicate_cdrs') }} as duplicates on copies.cdr_id = duplicates.cdr_id
