models:
  - name: fct_voided_statements
    description: >
      One row per statement of an issue that `detraf reopen` took back.
    data_tests:
      - unique_rows:
          name: fct_voided_statements_grain
          arguments: {key: [document, creditor_eot, debtor_eot, reference_period, issue_number]}
          config: {tags: grain}
    columns:
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: issue_number, data_type: int, description: "Which issue of the period it was."}
      - {name: net_amount, data_type: "decimal(18,2)", description: '{{ doc("net_amount") }}'}
      - {name: gross_amount, data_type: "decimal(18,2)", description: '{{ doc("gross_amount") }}'}
