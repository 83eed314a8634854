select
    {{ qualified('document, creditor_eot, debtor_eot, reference_period', 'parts') }},
    voided.issue_number,
    {{ from_scaled('sum(parts.net_cents)', 2) }} as net_amount,
    {{ from_scaled('sum(parts.net_cents + parts.pis_cofins_cents + parts.icms_cents)', 2) }} as gross_amount
from {{ source('raw', 'issued_parts') }} as parts
inner join {{ source('raw', 'voided_issues') }} as voided
    on parts.reference_period = voided.reference_period and coalesce(parts.issue_number, 1) = voided.issue_number
group by all
