{{ config(meta={
    'advice': 'Two tariff rows cover the same day, or a row ends before it starts. Give the older row a valid_to.'
}) }}

-- A row without a band covers both, so it also clashes with a banded row.
with covered as (
    select
        tariffs.*,
        bands.band
    from (
        select * from {{ ref('stg_tariffs') }}
        union all
        select * from {{ ref('stg_transport_tariffs') }}
    ) as tariffs
    inner join (values ('N'), ('R')) as bands (band) on coalesce(tariffs.time_band, bands.band) = bands.band
),

clashes as (
    {{ overlapping('covered', ['creditor_eot', 'debtor_eot', 'tariff_type', 'modality', 'band']) }}
)

select distinct
    creditor_eot,
    debtor_eot,
    tariff_type,
    time_band,
    valid_from
from clashes
