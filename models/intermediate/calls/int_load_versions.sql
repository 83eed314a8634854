select
    call_date,
    {{ checksum(['party', 'party_version']) }} as load_version
from {{ ref('int_party_days') }}
group by call_date
