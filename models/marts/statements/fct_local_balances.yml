models:
  - name: fct_local_balances
    description: >
      One row per pair, traffic period and band of local traffic between like services (1.7 to 1.9), late
      minutes included.
    data_tests:
      - unique_rows:
          name: fct_local_balances_grain
          arguments: {key: [creditor_eot, debtor_eot, traffic_period, time_band]}
          config: {tags: grain}
    columns:
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: traffic_period, data_type: int, description: '{{ doc("traffic_period") }}'}
      - {name: time_band, data_type: string, description: '{{ doc("time_band") }}'}
      - {name: creditor_minutes, data_type: "decimal(18,1)", description: '{{ doc("creditor_minutes") }}'}
      - {name: debtor_minutes, data_type: "decimal(18,1)", description: '{{ doc("debtor_minutes") }}'}
      - {name: local_share, data_type: "decimal(18,5)", description: '{{ doc("local_share") }}'}
      - {name: excess_minutes, data_type: "decimal(18,1)", description: '{{ doc("excess_minutes") }}'}
      - {name: rate, data_type: "decimal(18,6)", description: '{{ doc("rate") }}'}
      - {name: net_amount, data_type: "decimal(18,2)", description: '{{ doc("net_amount") }}'}
      - {name: issued_amount, data_type: "decimal(18,2)", description: '{{ doc("issued_amount") }}'}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
