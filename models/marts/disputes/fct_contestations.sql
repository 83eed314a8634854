with periods as (
    select
        document,
        creditor_eot,
        debtor_eot,
        traffic_period,
        side,
        is_presented_by_us,
        {{ period_end('traffic_period') }} as closes_on,
        sum(presented_net_cents) as presented_cents,
        sum(expected_net_cents) as expected_cents,
        sum(volume_cents) as volume_cents,
        sum(presented_tax_cents - expected_tax_cents) as tax_cents
    from {{ ref('int_compared_lines') }}
    group by all
),

agreed as (
    {{ with_terms('periods', ['contest_share'], 'closes_on') }}
),

-- 4.1: a creditor is contested for presenting too much, and a debtor for presenting too little.
gaps as (
    select
        *,
        case
            when (side = 'receivable') = is_presented_by_us then presented_cents - expected_cents
            else expected_cents - presented_cents
        end as disputed_cents,
        traffic_period in (
            select {{ period_of('days.call_date') }} from {{ ref('int_party_days') }} as days where days.party = 'own'
        ) or expected_cents != 0 as has_our_cdrs
    from agreed
),

tested as (
    select
        document,
        creditor_eot,
        debtor_eot,
        traffic_period,
        side,
        is_presented_by_us,
        {{ from_scaled('presented_cents', 2) }} as presented_amount,
        {{ from_scaled('expected_cents', 2) }} as expected_amount,
        {{ from_scaled('disputed_cents', 2) }} as disputed_amount,
        {{ from_scaled(int_div('disputed_cents * 1000000', 'nullif(presented_cents, 0)'), 4) }} as disputed_percent,
        {{ from_scaled('contest_share', 3) }} as threshold_percent,
        has_our_cdrs and disputed_cents * 100000 > contest_share * presented_cents as is_contestable,
        {{ from_scaled('volume_cents', 2) }} as volume_gap,
        {{ from_scaled('presented_cents - expected_cents - volume_cents', 2) }} as rate_gap,
        {{ from_scaled('tax_cents', 2) }} as tax_gap,
        has_our_cdrs
    from gaps
)

{{ with_counterparty('tested') }}
