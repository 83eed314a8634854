models:
  - name: fct_restatements
    description: >
      Issued statements that today's data would price differently. Empty while nothing has changed.
    data_tests:
      - unique_rows:
          name: fct_restatements_grain
          arguments: {key: [document, creditor_eot, debtor_eot, reference_period, is_balanced]}
          config: {tags: grain}
    columns:
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: is_balanced, data_type: boolean, description: '{{ doc("is_balanced") }}'}
      - {name: issued_minutes, data_type: "decimal(18,1)", description: '{{ doc("issued_minutes") }}'}
      - {name: issued_amount, data_type: "decimal(18,2)", description: '{{ doc("issued_amount") }}'}
      - {name: current_minutes, data_type: "decimal(18,1)", description: '{{ doc("current_minutes") }}'}
      - {name: current_amount, data_type: "decimal(18,2)", description: '{{ doc("current_amount") }}'}
      - {name: tax_difference, data_type: "decimal(18,2)", description: '{{ doc("tax_difference") }}'}
      - {name: amount_difference, data_type: "decimal(18,2)", description: "Net reais by today's data less those issued."}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
