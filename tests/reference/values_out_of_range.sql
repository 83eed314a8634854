{{ config(meta={
    'advice': 'These reference rows cannot be right; the column "problem" says why.'
}) }}

select
    'taxes' as reference_table,
    creditor_eot as item,
    'rates are fractions (0.0365 for 3.65%) and must add up to less than 1' as problem
from {{ ref('stg_taxes') }}
where pis_cofins_e5 + icms_e5 >= 100000

union all

select
    'agreements' as reference_table,
    agreements.term as item,
    case
        when terms.term is null then 'no such term'
        else concat('the value must be from ', cast(terms.lowest as string), ' to ', cast(terms.highest as string))
        || case when terms.term like '%share' then '' else ', and whole' end
    end as problem
from {{ ref('stg_agreements') }} as agreements
left join {{ ref('stg_terms') }} as terms on agreements.term = terms.term
where
    terms.term is null
    or agreements.value not between terms.lowest and terms.highest
    or (terms.term not like '%share' and agreements.value != floor(agreements.value))

union all
select
    'band_hours' as reference_table,
    peer_eot as item,
    'normal hours run from one hour of the day to a later one, 24 at most' as problem
from {{ ref('stg_band_hours') }}
where normal_to < normal_from or normal_to > 86400
union all
select
    'pois' as reference_table,
    poi as item,
    'the name is wider than the 10 columns of a statement' as problem
from {{ ref('stg_pois') }}
where length(poi) > 10

union all

select
    'agreed_legs' as reference_table,
    legs.scenario_id as item,
    'no such scenario' as problem
from {{ ref('stg_agreed_legs') }} as legs
left join {{ ref('stg_scenarios') }} as scenarios on legs.scenario_id = scenarios.scenario_id
where scenarios.scenario_id is null

union all

select
    'scenarios' as reference_table,
    scenarios.scenario_id as item,
    'a rated scenario needs its minimums and a row in scenario_legs' as problem
from {{ ref('stg_scenarios') }} as scenarios
left join {{ ref('stg_scenario_legs') }} as legs on scenarios.scenario_id = legs.scenario_id
where
    scenarios.treatment = 'rated'
    and (legs.scenario_id is null or scenarios.min_seconds is null or scenarios.min_billed_seconds is null)

union all

select
    'number_ranges' as reference_table,
    cast(first_number as string) as item,
    'both ends must be national numbers of the same length: area code and number' as problem
from {{ ref('stg_number_ranges') }}
where length(cast(first_number as string)) != length(cast(last_number as string)) or last_number > 99999999999
