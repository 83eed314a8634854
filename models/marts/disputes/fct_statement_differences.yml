models:
  - name: fct_statement_differences
    description: >
      Presented beside expected at every level of clause 3.1.6. Filter on `level` before summing.
    data_tests:
      - unique_rows:
          name: fct_statement_differences_grain
          arguments: {key: [document, creditor_eot, debtor_eot, level, traffic_period, poi, direction, modality, charging_type, tariff_type, time_band]}
          config: {tags: grain}
    columns:
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: depth, data_type: int, description: '{{ doc("depth") }}'}
      - {name: level, data_type: string, description: '{{ doc("level") }}'}
      - {name: traffic_period, data_type: int, description: '{{ doc("traffic_period") }}'}
      - {name: poi, data_type: string, description: '{{ doc("poi") }}'}
      - {name: direction, data_type: string, description: '{{ doc("direction") }}'}
      - {name: modality, data_type: string, description: '{{ doc("modality") }}'}
      - {name: charging_type, data_type: string, description: '{{ doc("charging_type") }}'}
      - {name: tariff_type, data_type: string, description: '{{ doc("tariff_type") }}'}
      - {name: time_band, data_type: string, description: '{{ doc("time_band") }}'}
      - {name: presence, data_type: string, description: '{{ doc("presence") }}'}
      - {name: presented_calls, data_type: bigint, description: '{{ doc("presented_calls") }}'}
      - {name: presented_minutes, data_type: "decimal(18,2)", description: '{{ doc("presented_minutes") }}'}
      - {name: presented_amount, data_type: "decimal(18,2)", description: '{{ doc("presented_amount") }}'}
      - {name: expected_calls, data_type: bigint, description: '{{ doc("expected_calls") }}'}
      - {name: expected_minutes, data_type: "decimal(18,2)", description: '{{ doc("expected_minutes") }}'}
      - {name: expected_amount, data_type: "decimal(18,2)", description: '{{ doc("expected_amount") }}'}
      - {name: volume_gap, data_type: "decimal(18,2)", description: '{{ doc("volume_gap") }}'}
      - {name: rate_gap, data_type: "decimal(18,2)", description: '{{ doc("rate_gap") }}'}
      - {name: tax_gap, data_type: "decimal(18,2)", description: '{{ doc("tax_gap") }}'}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
