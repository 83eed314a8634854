{{ config(materialized='table') }}

-- Lines of the statements and daily reports that counterparties sent, in the terms of our own.
with lines as (
    select
        lines.*,
        coalesce(pois.poi, lines.poi) as known_poi,
        case
            when
                bool_or({{ is_transport('lines.descriptor') }})
                over (partition by lines.load_id, lines.creditor_eot, lines.debtor_eot, lines.reference_period)
                then 'DETRAT'
            else 'DETRAF'
        end as document,
        {%- for attribute in descriptor_attributes() %}
        coalesce({{ descriptor_meaning('lines.descriptor', attribute) }}, 'unknown') as {{ attribute }},
        {%- endfor %}
        {{ period_end('lines.reference_period') }} as closes_on
    from {{ ref('stg_statement_lines') }} as lines
    left join {{ ref('stg_pois') }} as pois on upper(lines.poi) = pois.poi_key
    where lines.party != 'own'
),

presented as (
    {{ with_presenter('lines', 'closes_on') }}
)

select
    load_id,
    line_number,
    party,
    kind,
    source_file,
    document,
    creditor_eot,
    debtor_eot,
    reference_period,
    traffic_period,
    traffic_date,
    known_poi as poi,
    is_total,
    descriptor,
    direction,
    modality,
    charging_type,
    case
        when document = 'DETRAT' then {{ transport_tariff_type('left(descriptor, 1)', 'right(descriptor, 1)') }}
        else tariff_type
    end as tariff_type,
    time_band,
    calls,
    billed_hundredths,
    rate_e6,
    net_cents,
    pis_cofins_cents,
    icms_cents,
    gross_cents,
    side,
    is_presented_by_us,
    is_creditor_ours or is_debtor_ours as is_ours,
    -- A statement that is sent again replaces the earlier one. A daily report replaces the days that it has.
    load_id < max(load_id) over (
        partition by kind, document, creditor_eot, debtor_eot, reference_period, traffic_date
    ) as is_replaced
from presented
