select
    sector_set,
    sector,
    subscriber_class,
    subscriber,
    terminals as subscriber_terminals,
    {%- for factor in ['fcmp', 'fcmm', 'u', 'l'] %}
    {{ from_scaled(factor ~ '_e9', 9) }} as {{ factor }}_factor,
    {%- endfor %}
    {%- for quantity in ['convp', 'vcap', 'convm', 'vcam'] %}
    {{ from_scaled(quantity ~ '_e6', 6) }} as {{ quantity }},
    {%- endfor %}
    {%- for regime in ['pulse', 'minute'] %}
    {{ from_scaled(divide(regime ~ '_bill_e6', 10000, 1), 2) }} as {{ regime }}_bill{{ ',' if not loop.last }}
    {%- endfor %}
from {{ ref('int_retail_bills') }}
