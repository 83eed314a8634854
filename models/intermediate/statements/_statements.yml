models:
  - name: int_balance_entries
    description: What each open period adds to a local balance.

  - name: int_billed_calls
    description: One row per call of ours that an issued period billed.

  - name: int_billing_days
    description: Daily charges with their reference period, and whether they are issued, open or expired.

  - name: int_call_identities
    description: >
      One row per call of ours and start among its slices, with the fields by which a billed call is known.

  - name: int_calls_to_issue
    description: The identities of the calls that each open period would bill.

  - name: int_daily_charges
    description: Charges summed per day, statement line and scenario.

  - name: int_draft_parts
    description: >
      The lines of statements that are not issued, one part per registration area, before cutting and taxes.

  - name: int_local_balances
    description: >
      One row per direction, month and band of local traffic between like services, with its excess.

  - name: int_local_minutes
    description: Unbilled local minutes between like services, with the month whose balance they enter.

  - name: int_open_periods
    description: >
      One row per day of ours and document: the period that would bill an unbilled call of that day.

  - name: int_statement_parts
    description: Every statement line, one part per registration area, in centavos and with its presenter.
