{{ partitioned('int_own_versions', 'calls_version') }}

-- A call with any part that lacks its tariff is held whole.
select
    call_id,
    leg_id,
    is_normal,
    billed_tenths,
    call_date
from {{ ref('int_charge_parts') }}
where
    {{ is_stale() }}
    and rate_e6 is null
    and leg_id in (
        select legs.leg_id from {{ ref('int_priced_legs') }} as legs
        where legs.normal_rate_e6 is null or legs.reduced_rate_e6 is null
    )
