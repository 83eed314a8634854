models:
  - name: fct_received_statements
    description: One row per statement in a counterparty's file.
    data_tests:
      - unique_rows:
          name: fct_received_statements_grain
          arguments: {key: [source_file, document, creditor_eot, debtor_eot, reference_period, is_replaced]}
          config: {tags: grain}
    columns:
      - {name: peer_eot, data_type: string, description: '{{ doc("peer_eot") }}'}
      - {name: source_file, data_type: string, description: '{{ doc("source_file") }}'}
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: is_presented_by_us, data_type: boolean, description: '{{ doc("is_presented_by_us") }}'}
      - {name: is_replaced, data_type: boolean, description: '{{ doc("is_replaced") }}'}
      - {name: calls, data_type: bigint, description: '{{ doc("calls") }}'}
      - {name: billed_minutes, data_type: "decimal(18,2)", description: '{{ doc("billed_minutes") }}'}
      - {name: net_amount, data_type: "decimal(18,2)", description: '{{ doc("net_amount") }}'}
      - {name: gross_amount, data_type: "decimal(18,2)", description: '{{ doc("gross_amount") }}'}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
