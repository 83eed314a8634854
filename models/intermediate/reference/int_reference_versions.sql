{{ config(materialized='table') }}

{% set numbering = ['number_ranges', 'numbering_registry', 'operators', 'ported_numbers', 'pois', 'area_codes'] %}
{% set rating = [
    'scenarios', 'scenario_legs', 'agreed_legs', 'services', 'tariff_types', 'service_codes', 'call_kinds',
    'time_bands', 'holidays', 'exclusions', 'descriptor_letters', 'terms', 'operators', 'tariffs', 'agreements',
] %}
{% if uses_transport() %}
    {% do numbering.extend(['transport_contracts', 'locality_groups']) %}
    {% do rating.append('transport_tariffs') %}
{% endif %}

with ported as (
    {{ reference_fingerprint(['ported_numbers']) }}
),

numbering as (
    {{ reference_fingerprint(numbering) }}
),

rating as (
    {{ reference_fingerprint(rating) }}
)

select
    'all' as scope,
    ported.fingerprint as ported_version,
    numbering.fingerprint as numbering_version,
    rating.fingerprint as rating_version
from ported
cross join numbering
cross join rating
