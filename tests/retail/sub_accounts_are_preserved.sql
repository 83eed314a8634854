-- Resolution 423, 3.1: at m* the weighted sum of sub-accounts is the same under both regimes, to a centavo.
{% set by_class = scale_by('neutral_bill_e6 - pulse_bill_e6', 'u_e9', 1000000000) %}

select sector_set
from {{ ref('int_retail_bills') }}
where has_rate
group by sector_set
having abs(sum({{ scale_by(by_class, 'l_e9', 1000000000) }})) > 10000
