{{ config(meta={
    'advice': 'These EOTs are not in operators or the operator list, or have no service there. Add them, or mend the code.'
}) }}

{% set uses = {
    'operators': ['eot'],
    'pois': ['own_eot', 'peer_eot'],
    'tariffs': ['creditor_eot', 'debtor_eot'],
    'taxes': ['creditor_eot'],
    'agreements': ['own_eot', 'peer_eot'],
    'agreed_legs': ['creditor_eot', 'debtor_eot'],
    'events': ['creditor_eot', 'debtor_eot'],
    'number_ranges': ['eot', 'terminating_eot'],
} %}

with used as (
    {%- for table, columns in uses.items() %}
    {{ 'union' if not loop.first }}
    {%- for column in columns %}
    {{ 'union' if not loop.first }}
    select
        '{{ table }}' as reference_table,
        {{ column }} as eot
    from {{ ref('stg_' ~ table) }}
    {%- endfor %}
    {%- endfor %}
)

select used.*
from used
left join {{ ref('int_listed_operators') }} as operators on used.eot = operators.eot
where used.eot is not null and operators.service is null
