models:
  - name: fct_applied_rates
    description: >
      One row per pair, traffic period, tariff, band and rate that priced calls, with where the rate is from.
    data_tests:
      - unique_rows:
          name: fct_applied_rates_grain
          arguments: {key: [document, creditor_eot, debtor_eot, traffic_period, tariff_type, time_band, rate, rate_source]}
          config: {tags: grain}
    columns:
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
      - {name: traffic_period, data_type: int, description: '{{ doc("traffic_period") }}'}
      - {name: tariff_type, data_type: string, description: '{{ doc("tariff_type") }}'}
      - {name: time_band, data_type: string, description: '{{ doc("time_band") }}'}
      - {name: rate, data_type: "decimal(18,6)", description: '{{ doc("rate") }}'}
      - {name: rate_source, data_type: string, description: '{{ doc("rate_source") }}'}
      - {name: first_date, data_type: date, description: '{{ doc("first_date") }}'}
      - {name: last_date, data_type: date, description: '{{ doc("last_date") }}'}
      - {name: calls, data_type: bigint, description: '{{ doc("calls") }}'}
