models:
  - name: fct_daily_records
    description: One row per line of our POI × day report.
    data_tests:
      - unique_rows:
          name: fct_daily_records_grain
          arguments: {key: [document, creditor_eot, debtor_eot, line_number]}
          config: {tags: grain}
    columns:
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: traffic_period, data_type: int, description: '{{ doc("traffic_period") }}'}
      - {name: traffic_date, data_type: date, description: '{{ doc("traffic_date") }}'}
      - {name: poi, data_type: string, description: '{{ doc("poi") }}'}
      - {name: report_type, data_type: string, description: '{{ doc("report_type") }}'}
      - {name: descriptor, data_type: string, description: '{{ doc("descriptor") }}'}
      - {name: time_band, data_type: string, description: '{{ doc("time_band") }}'}
      - {name: rate, data_type: "decimal(18,6)", description: '{{ doc("rate") }}'}
      - {name: calls, data_type: bigint, description: '{{ doc("calls") }}'}
      - {name: billed_minutes, data_type: "decimal(18,1)", description: '{{ doc("billed_minutes") }}'}
      - {name: net_amount, data_type: "decimal(18,2)", description: '{{ doc("net_amount") }}'}
      - {name: line_number, data_type: int, description: '{{ doc("line_number") }}'}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
