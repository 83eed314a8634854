select
    files.load_id,
    files.party,
    files.source_file,
    files.content_hash,
    files.layout,
    files.kind,
    files.lines,
    files.records,
    files.refused,
    files.skipped,
    files.loaded_at
from {{ source('raw', 'files') }} as files
where files.load_id not in (select withdrawals.load_id from {{ source('raw', 'withdrawals') }} as withdrawals)
