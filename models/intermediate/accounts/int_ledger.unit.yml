unit_tests:
  - name: a_dispute_ends_in_a_credit
    description: >
      Of 100.00, the debtor withholds 30.00 and pays the rest, with no amount given. The conciliation releases the
      30.00 and credits 20.00, so 10.00 is open.
    model: int_ledger
    given:
      - input: ref('int_account_lines')
        format: csv
        rows: |
          document,creditor_eot,debtor_eot,reference_period,entry,entry_date,due_cents
          DETRAF,002,001,202601,received_statement,2026-02-05,10000
      - input: ref('stg_events')
        format: csv
        rows: |
          document,creditor_eot,debtor_eot,reference_period,event,event_date,amount_cents,withholds
          DETRAF,002,001,202601,contested,2026-02-10,3000,true
          DETRAF,002,001,202601,paid,2026-02-15,,false
          DETRAF,002,001,202601,conciliated,2026-03-01,2000,false
      - {input: "ref('int_operators')", rows: []}
      - {input: "ref('int_statement_gaps')", rows: []}
    expect:
      format: csv
      rows: |
        place,entry,owed_cents
        1,received_statement,10000
        2,withholding,-3000
        3,payment,-7000
        4,release,3000
        5,credit,-2000

  - name: no_more_is_withheld_than_is_owed
    description: >
      Of 100.00 the debtor withholds 90.00 and pays 10.00. A credit note of 40.00 leaves 50.00 withheld, and no
      refund.
    model: int_ledger
    given:
      - input: ref('int_account_lines')
        format: csv
        rows: |
          document,creditor_eot,debtor_eot,reference_period,entry,note_number,entry_date,due_cents
          DETRAF,002,001,202601,issued_statement,,2026-02-05,10000
          DETRAF,002,001,202601,credit_note,NC-202601-1-001,2026-03-05,-4000
      - input: ref('stg_events')
        format: csv
        rows: |
          document,creditor_eot,debtor_eot,reference_period,event,event_date,amount_cents,withholds
          DETRAF,002,001,202601,contested,2026-02-10,9000,true
          DETRAF,002,001,202601,paid,2026-02-15,1000,false
      - {input: "ref('int_operators')", rows: []}
      - {input: "ref('int_statement_gaps')", rows: []}
    expect:
      format: csv
      rows: |
        place,entry,owed_cents
        1,issued_statement,10000
        2,withholding,-9000
        3,payment,-1000
        4,release,4000
        5,credit_note,-4000
