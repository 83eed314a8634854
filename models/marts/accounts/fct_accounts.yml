models:
  - name: fct_accounts
    description: >
      One row per statement in the ledger, with what was billed, adjusted, withheld, credited and paid. Amounts are
      what its debtor owes.
    data_tests:
      - unique_rows:
          name: fct_accounts_grain
          arguments: {key: [document, creditor_eot, debtor_eot, reference_period]}
          config: {tags: grain}
    columns:
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: holding, data_type: string, description: '{{ doc("holding") }}'}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
      - {name: side, data_type: string, description: '{{ doc("side") }}'}
      - {name: billed_amount, data_type: "decimal(18,2)", description: "The statement, with taxes."}
      - {name: adjusted_amount, data_type: "decimal(18,2)", description: "Its debit notes less its credit notes."}
      - {name: withheld_amount, data_type: "decimal(18,2)", description: "What the debtor withholds, until a conciliation."}
      - {name: credited_amount, data_type: "decimal(18,2)", description: "What the creditor gave up."}
      - {name: paid_amount, data_type: "decimal(18,2)", description: "What the debtor paid."}
      - {name: amount_due, data_type: "decimal(18,2)", description: "What the debtor owes now; negative if it is owed money back."}
      - {name: gross_gap, data_type: "decimal(18,2)", description: "The gap with taxes that it can be contested for; null if there is none."}
