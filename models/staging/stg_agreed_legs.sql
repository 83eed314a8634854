select
    creditor_eot,
    debtor_eot,
    scenario_id,
    leg,
    tariff_type,
    debtor_role,
    creditor_role,
    {{ open_start('valid_from') }} as valid_from,
    {{ open_ended('valid_to') }} as valid_to
from {{ reference('agreed_legs') }} as agreed_legs
