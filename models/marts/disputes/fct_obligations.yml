models:
  - name: fct_obligations
    description: >
      One row per statement and obligation, with its date and clause. A statement's amount repeats on its
      presentation, invoice and payment, so sum fct_open_items instead.
    data_tests:
      - unique_rows:
          name: fct_obligations_grain
          arguments: {key: [document, creditor_eot, debtor_eot, reference_period, obligation]}
          config: {tags: grain}
    columns:
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: obligation, data_type: string, description: '{{ doc("obligation") }}'}
      - {name: clause, data_type: string, description: '{{ doc("clause") }}'}
      - {name: due_on, data_type: date, description: '{{ doc("due_on") }}'}
      - {name: is_ours_to_do, data_type: boolean, description: '{{ doc("is_ours_to_do") }}'}
      - {name: done_on, data_type: date, description: '{{ doc("done_on") }}'}
      - {name: is_done, data_type: boolean, description: '{{ doc("is_done") }}'}
      - {name: is_date_assumed, data_type: boolean, description: '{{ doc("is_date_assumed") }}'}
      - {name: gross_amount, data_type: "decimal(18,2)", description: '{{ doc("gross_amount") }}'}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
      - {name: amount_due, data_type: "decimal(18,2)", description: '{{ doc("amount_due") }}'}
