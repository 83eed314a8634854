-- Joining slices and resolving numbers neither loses nor adds a second.
with recorded as (
    select coalesce(sum(cdrs.duration_seconds), 0) as seconds
    from {{ ref('stg_cdrs') }} as cdrs
    where cdrs.party = 'own' and not exists (
        select 1 from {{ ref('int_cdr_links') }} as links
        where links.cdr_id = cdrs.cdr_id and links.link in ('duplicate', 'companion')
    )
),

routed as (
    select coalesce(sum(duration_seconds), 0) as seconds
    from {{ ref('int_routed_calls') }}
)

select
    recorded.seconds as recorded_seconds,
    routed.seconds as routed_seconds
from recorded
inner join routed on recorded.seconds != routed.seconds
