models:
  - name: int_note_lines
    description: >
      The lines of our debit and credit notes: one note for each adjustment and statement that we present.

  - name: int_account_lines
    description: >
      Every line that makes one side owe the other: of our issued statements, their statements, and our notes.

  - name: int_statement_gaps
    description: >
      The gap with taxes that each statement can be contested for.

  - name: int_ledger
    description: >
      One row per movement of a statement's account, in centavos that the debtor owes the creditor.

  - name: int_open_amounts
    description: >
      Each amount of a statement's account by its due date, with what is still open of it.
