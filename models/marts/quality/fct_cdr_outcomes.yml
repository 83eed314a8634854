models:
  - name: fct_cdr_outcomes
    description: One row per line of our CDR files, with its one outcome.
    data_tests:
      - unique_rows:
          name: fct_cdr_outcomes_grain
          arguments: {key: [source_file, line_number, call_id]}
          config: {tags: grain}
    columns:
      - {name: source_file, data_type: string, description: '{{ doc("source_file") }}'}
      - {name: line_number, data_type: bigint, description: '{{ doc("line_number") }}'}
      - {name: outcome, data_type: string, description: '{{ doc("outcome") }}'}
      - {name: reason, data_type: string, description: '{{ doc("reason") }}'}
      - {name: call_id, data_type: bigint, description: '{{ doc("call_id") }}'}
      - {name: call_date, data_type: date, description: '{{ doc("call_date") }}'}
