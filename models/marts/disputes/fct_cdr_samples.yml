models:
  - name: fct_cdr_samples
    description: The POI, days and hours of the CDR sample for each compared traffic period (Annex 3, 2).
    data_tests:
      - unique_rows:
          name: fct_cdr_samples_grain
          arguments: {key: [document, creditor_eot, debtor_eot, traffic_period, poi, call_date]}
          config: {tags: grain}
    columns:
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: traffic_period, data_type: int, description: '{{ doc("traffic_period") }}'}
      - {name: poi, data_type: string, description: '{{ doc("poi") }}'}
      - {name: call_date, data_type: date, description: '{{ doc("call_date") }}'}
      - {name: first_hour, data_type: int, description: '{{ doc("first_hour") }}'}
      - {name: last_hour, data_type: int, description: '{{ doc("last_hour") }}'}
      - {name: calls, data_type: bigint, description: '{{ doc("calls") }}'}
      - {name: reason, data_type: string, description: "largest_gap, first_business_day or added_day."}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
