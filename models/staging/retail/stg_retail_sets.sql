select
    sector_set,
    {{ to_scaled('truncation_loss', 2) }} as truncation_cents,
    excess_minutes
from {{ reference('retail_sets') }} as retail_sets
