{% set columns = 'descriptor, direction, modality, charging_type, tariff_type' %}

with used as (
    select {{ columns }} from {{ ref('int_daily_charges') }}
    union
    select {{ columns }} from {{ ref('int_statement_parts') }}
)

select
    descriptor,
    {%- for attribute in descriptor_attributes() %}
    min({{ attribute }}) as {{ attribute }}{{ ',' if not loop.last }}
    {%- endfor %}
from used
group by descriptor
