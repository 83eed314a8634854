select
    windows.match_id,
    windows.peer_eot,
    {{ from_epoch('windows.opens') }} as opens_at,
    {{ from_epoch('windows.closes') }} as closes_at,
    windows.start_tolerance as start_tolerance_seconds,
    windows.duration_tolerance as duration_tolerance_seconds,
    offsets.clock_offset as clock_offset_seconds,
    cast({{ int_div('windows.shift', 3600) }} as int) as shift_hours,
    cast({{ int_div('windows.shift', 3600) }} + shifts.hours as int) as suggested_shift_hours
from {{ ref('int_match_windows') }} as windows
left join {{ ref('int_match_offsets') }} as offsets on windows.match_id = offsets.match_id and offsets.poi is null
left join {{ ref('int_match_shifts') }} as shifts on windows.match_id = shifts.match_id
