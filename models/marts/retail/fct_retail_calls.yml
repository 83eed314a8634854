models:
  - name: fct_retail_calls
    description: One row per call in the sample, priced under both regimes (Appendix C).
    data_tests:
      - unique_rows:
          name: fct_retail_calls_grain
          arguments: {key: [source_file, line_number]}
          config: {tags: grain}
    columns:
      - {name: source_file, data_type: string, description: '{{ doc("source_file") }}'}
      - {name: line_number, data_type: bigint, description: '{{ doc("line_number") }}'}
      - {name: sector, data_type: int, description: '{{ doc("sector") }}'}
      - {name: subscriber_class, data_type: string, description: '{{ doc("subscriber_class") }}'}
      - {name: is_collect, data_type: boolean, description: '{{ doc("is_collect") }}'}
      - {name: answered_at, data_type: timestamp, description: '{{ doc("answered_at") }}'}
      - {name: duration_seconds, data_type: int, description: '{{ doc("duration_seconds") }}'}
      - {name: normal_seconds, data_type: int, description: '{{ doc("normal_seconds") }}'}
      - {name: billed_minutes, data_type: "decimal(18,1)", description: "Minutes under the new regime, with the 2 of a call in reduced hours."}
      - {name: expected_pulses, data_type: "decimal(18,9)", description: '{{ doc("expected_pulses") }}'}
      - {name: drawn_pulses, data_type: int, description: '{{ doc("drawn_pulses") }}'}
