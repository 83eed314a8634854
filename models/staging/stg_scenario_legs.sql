select
    scenario_id,
    leg,
    tariff_type,
    debtor_role,
    creditor_role,
    applies
from {{ reference('scenario_legs') }} as scenario_legs
