models:
  - name: fct_outcome_counts
    description: Lines of our CDR files per file, day, outcome and reason.
    columns:
      - {name: source_file, data_type: string, description: '{{ doc("source_file") }}'}
      - {name: call_date, data_type: date, description: '{{ doc("call_date") }}'}
      - {name: outcome, data_type: string, description: '{{ doc("outcome") }}'}
      - {name: reason, data_type: string, description: '{{ doc("reason") }}'}
      - {name: lines, data_type: bigint, description: '{{ doc("lines") }}'}
