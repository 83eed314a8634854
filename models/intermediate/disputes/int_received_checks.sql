-- Each detail line of a received statement, beside what its own figures and our tables say that it should be.
with lines as (
    select
        *,
        {{ period_start('traffic_period') }} as first_date,
        {{ period_end('traffic_period') }} as last_date
    from {{ ref('int_received_lines') }}
    where kind = 'statement' and not is_replaced and not is_total
),

-- A month may have several tariffs, and a local balance a weighted one between them.
tariffs as (
    select
        lines.load_id,
        lines.line_number,
        min(tariffs.rate_e6) as least_rate_e6,
        max(tariffs.rate_e6) as most_rate_e6,
        bool_or(tariffs.rate_e6 = lines.rate_e6) as is_agreed_rate
    from lines
    inner join {{ ref('int_tariffs') }} as tariffs
        on
            lines.creditor_eot = tariffs.creditor_eot
            and lines.tariff_type = tariffs.tariff_type
            and lines.debtor_eot = coalesce(tariffs.debtor_eot, lines.debtor_eot)
            and coalesce(lines.time_band = tariffs.time_band, true)
            and tariffs.valid_from <= lines.last_date
            and tariffs.valid_to >= lines.first_date
    -- The general tariff does not count where one for this debtor covers the whole month.
    left join {{ ref('int_tariffs') }} as named
        on
            tariffs.debtor_eot is null
            and {{ same('creditor_eot, debtor_eot, tariff_type', 'lines', 'named') }}
            and coalesce(lines.time_band = named.time_band, true)
            and named.valid_from <= lines.first_date
            and named.valid_to >= lines.last_date
    -- An R line passes on other operators' tariffs, which the line does not name.
    where named.creditor_eot is null and (lines.document = 'DETRAF' or lines.descriptor like 'T%')
    group by lines.load_id, lines.line_number
)

select
    lines.*,
    {{ int_div('lines.billed_hundredths * lines.rate_e6', 1000000) }} as priced_cents,
    -- A centavo for cutting or rounding the line, and a hundred-thousandth for each call's own cut.
    1 + {{ int_div('lines.calls + 999', 1000) }} as allowance_cents,
    tariffs.most_rate_e6 as agreed_rate_e6,
    tariffs.is_agreed_rate or (
        creditor.service = debtor.service and lines.modality = 'local'
        and lines.rate_e6 between tariffs.least_rate_e6 and tariffs.most_rate_e6
    ) as is_agreed_rate,
    {%- for tax in ['pis_cofins', 'icms'] %}
    {{ tax_cents('lines.net_cents', 'taxes.' ~ tax ~ '_e5', 'taxes.pis_cofins_e5 + ' ~ icms_e5('lines', 'taxes')) }}
        as due_{{ tax }}_cents,
    {%- endfor %}
    {{ is_too_old('lines.document', 'lines.last_date', 'lines.reference_period') }} as is_too_old
from lines
left join tariffs on lines.load_id = tariffs.load_id and lines.line_number = tariffs.line_number
left join {{ ref('stg_taxes') }} as taxes
    on lines.creditor_eot = taxes.creditor_eot and {{ is_in_force('taxes', 'lines.last_date') }}
left join {{ ref('stg_operators') }} as creditor on lines.creditor_eot = creditor.eot
left join {{ ref('stg_operators') }} as debtor on lines.debtor_eot = debtor.eot
