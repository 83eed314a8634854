models:
  - name: fct_outcome_counts
    description: Lines of our CDR files per file, day, outcome and reason.
    data_tests:
      - unique_rows:
          name: fct_outcome_counts_grain
          arguments: {key: [source_file, call_date, outcome, reason]}
          config: {tags: grain}
    columns:
      - {name: source_file, data_type: string, description: '{{ doc("source_file") }}'}
      - {name: call_date, data_type: date, description: '{{ doc("call_date") }}'}
      - {name: outcome, data_type: string, description: '{{ doc("outcome") }}'}
      - {name: reason, data_type: string, description: '{{ doc("reason") }}'}
      - {name: lines, data_type: bigint, description: '{{ doc("lines") }}'}
      - {name: traffic_period, data_type: int, description: '{{ doc("traffic_period") }}'}
