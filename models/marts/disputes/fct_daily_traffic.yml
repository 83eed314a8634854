models:
  - name: fct_daily_traffic
    description: >
      Our traffic per POI, day and direction, beside the counterparty's report where it sent one.
    data_tests:
      - unique_rows:
          name: fct_daily_traffic_grain
          arguments: {key: [document, creditor_eot, debtor_eot, poi, call_date, direction]}
          config: {tags: grain}
    columns:
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: traffic_period, data_type: int, description: '{{ doc("traffic_period") }}'}
      - {name: poi, data_type: string, description: '{{ doc("poi") }}'}
      - {name: call_date, data_type: date, description: '{{ doc("call_date") }}'}
      - {name: direction, data_type: string, description: '{{ doc("direction") }}'}
      - {name: ours_calls, data_type: bigint, description: '{{ doc("ours_calls") }}'}
      - {name: theirs_calls, data_type: bigint, description: '{{ doc("theirs_calls") }}'}
      - {name: ours_minutes, data_type: "decimal(18,2)", description: '{{ doc("ours_minutes") }}'}
      - {name: theirs_minutes, data_type: "decimal(18,2)", description: '{{ doc("theirs_minutes") }}'}
      - {name: minutes_difference, data_type: "decimal(18,2)", description: '{{ doc("minutes_difference") }}'}
      - {name: ours_amount, data_type: "decimal(18,5)", description: '{{ doc("ours_amount") }}'}
      - {name: theirs_amount, data_type: "decimal(18,5)", description: '{{ doc("theirs_amount") }}'}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
