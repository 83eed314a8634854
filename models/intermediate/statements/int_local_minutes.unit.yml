unit_tests:
  - name: late_minutes_of_a_tenth_reopen_their_month
    description: >
      1.9. March has 100 minutes of its own. February's 10 reopen February, and January's 9.9 join March.
    model: int_local_minutes
    given:
      - input: ref('int_billing_days')
        format: csv
        rows: |
          creditor_eot,debtor_eot,reference_period,traffic_period,is_balanced,status,billed_tenths
          001,002,202603,202603,true,open,1000
          002,001,202603,202602,true,open,100
          001,002,202603,202601,true,open,99
      - input: ref('int_terms')
        format: csv
        rows: |
          term,value,valid_from,valid_to,precedence
          late_share,0.1,1900-01-01,9999-12-31,0
    expect:
      format: csv
      rows: |
        billed_tenths,balance_period
        1000,202603
        100,202602
        99,202603
