select
    files.load_id,
    files.party,
    files.kind,
    files.source_file,
    unread.line_number,
    unread.field,
    unread.reason,
    unread.text
from {{ source('raw', 'unread_lines') }} as unread
inner join {{ ref('stg_files') }} as files on unread.load_id = files.load_id
where unread.is_refused
