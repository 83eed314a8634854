unit_tests:
  - name: a_late_call_goes_to_the_first_open_period_until_it_expires
    description: >
      3.1.4. February is issued, so March takes traffic back to January. A DETRAT takes 90 days before 31 March.
    model: int_open_periods
    given:
      - input: ref('int_own_versions')
        format: csv
        rows: |
          call_date
          2025-12-30
          2025-12-31
          2026-01-01
          2026-04-01
      - input: ref('stg_issued_periods')
        format: csv
        rows: |
          reference_period
          202602
    expect:
      format: csv
      rows: |
        call_date,document,reference_period,is_expired
        2025-12-30,DETRAF,202603,true
        2025-12-30,DETRAT,202603,true
        2025-12-31,DETRAF,202603,true
        2025-12-31,DETRAT,202603,false
        2026-01-01,DETRAF,202603,false
        2026-01-01,DETRAT,202603,false
        2026-04-01,DETRAF,202604,false
        2026-04-01,DETRAT,202604,false
