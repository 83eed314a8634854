models:
  - name: int_daily_charges
    description: Charges summed per day, statement line and scenario.

  - name: int_draft_parts
    description: >
      The lines of statements that are not issued, one part per registration area, before cutting and taxes.

  - name: int_statement_parts
    description: Every statement line, one part per registration area, in centavos and with its presenter.
