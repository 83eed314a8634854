-- Whatever satisfies any tier satisfies the fourth.
with free as (
    select * from {{ ref('int_match_unpaired') }}
    where exclusion is null
)

select
    ours.call_id as ours_id,
    theirs.call_id as theirs_id
from {{ candidates('free', ['b_local'], none) }}
