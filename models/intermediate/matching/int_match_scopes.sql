{{ config(materialized='table') }}

-- Which records a window takes: those of each party, day and POI listed here. A null POI stands for all.
with sent_pois as (
    select distinct
        windows.match_id,
        days.poi
    from {{ ref('int_match_windows') }} as windows
    inner join {{ ref('int_match_days') }} as days
        on windows.peer_eot = days.party and days.call_date between windows.first_sent_date and windows.last_sent_date
    where not windows.takes_all
)

select
    windows.match_id,
    days.party,
    days.call_date,
    sent_pois.poi,
    days.party = 'own' as is_ours,
    days.party = 'own' and not {{ is_loose_file('windows.peer_eot') }} as is_rated,
    case when days.party = 'own' then 0 else windows.shift end as shift,
    case when days.party = 'own' then windows.own_message_seconds else windows.peer_message_seconds end
        as message_seconds,
    windows.opens - windows.start_tolerance as earliest,
    windows.closes + windows.start_tolerance as latest
from {{ ref('int_match_windows') }} as windows
inner join {{ ref('int_day_versions') }} as days
    on
        (days.party = 'own' and days.call_date between windows.first_date and windows.last_date)
        or (days.party = windows.peer_eot and days.call_date between windows.first_sent_date and windows.last_sent_date)
left join sent_pois on windows.match_id = sent_pois.match_id
