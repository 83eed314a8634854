-- Joining slices and resolving numbers neither loses nor adds a second.
with recorded as (
    select coalesce(sum(cdrs.duration_seconds), 0) as seconds
    from {{ ref('stg_cdrs') }} as cdrs
    left join {{ ref('int_cdr_links') }} as links on cdrs.cdr_id = links.cdr_id
    where cdrs.party = 'own' and coalesce(links.link, 'none') not in ('duplicate', 'companion')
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
