models:
  - name: fct_volume_alerts
    description: One row per POI and day that went silent or left its usual volume.
    data_tests:
      - unique_rows:
          name: fct_volume_alerts_grain
          arguments: {key: [poi, call_date]}
          config: {tags: grain}
    columns:
      - {name: poi, data_type: string, description: '{{ doc("poi") }}'}
      - {name: call_date, data_type: date, description: '{{ doc("call_date") }}'}
      - {name: calls, data_type: bigint, description: '{{ doc("calls") }}'}
      - {name: usual_calls, data_type: bigint, description: '{{ doc("usual_calls") }}'}
      - {name: alert, data_type: string, description: '{{ doc("alert") }}'}
