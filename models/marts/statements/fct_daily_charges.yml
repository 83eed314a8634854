models:
  - name: fct_daily_charges
    description: >
      Charges per day, POI, scenario and descriptor, before lines are cut and local balances struck.
    data_tests:
      - unique_rows:
          name: fct_daily_charges_grain
          arguments: {key: [document, creditor_eot, debtor_eot, reference_period, call_date, poi, scenario_id, descriptor, time_band, is_balanced]}
          config: {tags: grain}
    columns:
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: call_date, data_type: date, description: '{{ doc("call_date") }}'}
      - {name: poi, data_type: string, description: '{{ doc("poi") }}'}
      - {name: scenario_id, data_type: string, description: '{{ doc("scenario_id") }}'}
      - {name: descriptor, data_type: string, description: '{{ doc("descriptor") }}'}
      - {name: time_band, data_type: string, description: '{{ doc("time_band") }}'}
      - {name: is_balanced, data_type: boolean, description: '{{ doc("is_balanced") }}'}
      - {name: calls, data_type: bigint, description: '{{ doc("calls") }}'}
      - {name: billed_minutes, data_type: "decimal(18,1)", description: '{{ doc("billed_minutes") }}'}
      - {name: net_amount, data_type: "decimal(18,5)", description: '{{ doc("net_amount") }}'}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
