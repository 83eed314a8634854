models:
  - name: fct_retail_conversions
    description: One row per row of conversion_inputs, with every formula of the conversion annex.
    data_tests:
      - unique_rows:
          name: fct_retail_conversions_grain
          arguments: {key: [input_name]}
          config: {tags: grain}
    columns:
      - {name: input_name, data_type: string, description: '{{ doc("input_name") }}'}
      - {name: mean_minutes, data_type: "decimal(18,4)", description: '{{ doc("mean_minutes") }}'}
      - {name: setup_minutes, data_type: "decimal(18,4)", description: '{{ doc("setup_minutes") }}'}
      - {name: short_call_share, data_type: "decimal(18,4)", description: '{{ doc("short_call_share") }}'}
      - {name: short_mean_minutes, data_type: "decimal(18,4)", description: '{{ doc("short_mean_minutes") }}'}
      - {name: pulses_of_minutes, data_type: "decimal(18,4)", description: '{{ doc("pulses_of_minutes") }}'}
      - {name: minutes_of_pulses, data_type: "decimal(18,4)", description: '{{ doc("minutes_of_pulses") }}'}
      - {name: billable_of_pulses, data_type: "decimal(18,4)", description: '{{ doc("billable_of_pulses") }}'}
      - {name: billable_of_calls, data_type: "decimal(18,4)", description: '{{ doc("billable_of_calls") }}'}
      - {name: mixed_billable_of_pulses, data_type: "decimal(18,4)", description: '{{ doc("mixed_billable_of_pulses") }}'}
      - {name: mixed_billable_of_calls, data_type: "decimal(18,4)", description: '{{ doc("mixed_billable_of_calls") }}'}
      - {name: fixed_to_mobile_billable, data_type: "decimal(18,4)", description: '{{ doc("fixed_to_mobile_billable") }}'}
