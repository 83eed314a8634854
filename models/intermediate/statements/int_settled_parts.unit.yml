# Amounts are scaled integers here, so dbt's casting of expected values cannot hide a lost decimal.
unit_tests:
  - name: line_is_cut_once_and_taxed_on_the_gross
    description: >
      Two areas of 50.00999 and 50.00499 make a line of 100.01. With 3.65% and 25% on the gross, PIS/COFINS is
      100.01 × 0.0365 / 0.7135 = 5.1161 and ICMS is 35.0420, each cut. The areas share them by minutes.
    model: int_settled_parts
    given:
      - input: ref('int_draft_parts')
        format: csv
        rows: |
          document,creditor_eot,debtor_eot,reference_period,registration_area,is_balance,last_call_date,billed_tenths,net_e5
          DETRAF,001,002,202601,11,false,2026-01-31,100,5000999
          DETRAF,001,002,202601,21,false,2026-01-30,100,5000499
      - input: ref('stg_taxes')
        rows: [{creditor_eot: "001", valid_from: 2026-01-01, valid_to: 2026-01-31, pis_cofins_e5: 3650, icms_e5: 25000}]
      - input: ref('int_terms')
        rows: [{term: round_amounts, value: 0, valid_from: 1900-01-01, valid_to: 9999-12-31, precedence: 0}]
    expect:
      rows:
        - {registration_area: 11, net_cents: 5000, pis_cofins_cents: 255, icms_cents: 1752}
        - {registration_area: 21, net_cents: 5001, pis_cofins_cents: 256, icms_cents: 1752}
