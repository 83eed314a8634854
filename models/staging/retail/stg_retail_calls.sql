select
    calls.load_id,
    files.source_file,
    calls.line_number,
    calls.sector,
    calls.cnl,
    calls.subscriber_class,
    -- The trunks behind a key number share one bill.
    concat_ws('-', calls.area_code, coalesce(calls.key_number, concat(calls.prefix, calls.terminal))) as subscriber,
    calls.terminal,
    greatest(coalesce(calls.trunks, 1), 1) as terminals,
    calls.call_type in ('collect', 'a cobrar') as is_collect,
    coalesce(calls.plan, 'basic') in ('basic', 'básico') as is_basic_plan,
    coalesce(calls.other_party, 'fixed') as other_party,
    calls.call_date,
    calls.answered_at,
    calls.duration_seconds
from {{ source('raw', 'retail_calls') }} as calls
inner join {{ ref('stg_files') }} as files on calls.load_id = files.load_id
