select
    sector_set,
    sector,
    subscriber_class,
    count(*) as subscribers,
    count(case when minute_bill < pulse_bill then 1 end) as paying_less,
    count(case when minute_bill = pulse_bill then 1 end) as paying_the_same,
    count(case when minute_bill > pulse_bill then 1 end) as paying_more,
    cast(sum(pulse_bill) as decimal(18, 2)) as pulse_bill,
    cast(sum(minute_bill) as decimal(18, 2)) as minute_bill
from {{ ref('fct_retail_bills') }}
group by sector_set, sector, subscriber_class
