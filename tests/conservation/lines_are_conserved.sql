-- Every line of our CDR files has exactly one outcome.
with outcomes as (
    select
        source_file,
        sum(lines) as lines
    from {{ ref('fct_outcome_counts') }}
    group by source_file
),

loaded as (
    select
        source_file,
        sum(records + refused) as lines
    from {{ ref('stg_files') }}
    where party = 'own' and kind = 'cdr'
    group by source_file
)

{{ differences('loaded', 'outcomes', ['source_file'], ['lines']) }}
