{{ config(materialized='table') }}

{% set numbering = ['number_ranges', 'ported_numbers', 'pois', 'area_codes'] %}
{% set rating = [
    'scenarios', 'scenario_legs', 'agreed_legs', 'services', 'tariff_types', 'service_codes', 'call_kinds',
    'time_bands', 'holidays', 'exclusions', 'descriptor_letters', 'terms', 'operators', 'tariffs', 'agreements',
] %}

select
    'all' as scope,
    ported.fingerprint as ported_version,
    numbering.fingerprint as numbering_version,
    rating.fingerprint as rating_version
from ({{ reference_fingerprint(['ported_numbers']) }}) as ported
cross join ({{ reference_fingerprint(numbering) }}) as numbering
cross join ({{ reference_fingerprint(rating) }}) as rating
