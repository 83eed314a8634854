models:
  - name: fct_late_traffic
    description: Calls that missed their own month's statement, by what becomes of them.
    data_tests:
      - unique_rows:
          name: fct_late_traffic_grain
          arguments: {key: [document, creditor_eot, debtor_eot, traffic_period, reference_period, status]}
          config: {tags: grain}
    columns:
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: traffic_period, data_type: int, description: '{{ doc("traffic_period") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: status, data_type: string, description: "late, about_to_expire (the open period is its last), expired or billed_late."}
      - {name: calls, data_type: bigint, description: '{{ doc("calls") }}'}
      - {name: billed_minutes, data_type: "decimal(18,1)", description: '{{ doc("billed_minutes") }}'}
      - {name: net_amount, data_type: "decimal(18,5)", description: '{{ doc("net_amount") }}'}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
