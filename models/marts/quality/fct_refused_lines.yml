models:
  - name: fct_refused_lines
    description: One row per line that the loader refused, of any party. It may hold subscriber numbers.
    data_tests:
      - unique_rows:
          name: fct_refused_lines_grain
          arguments: {key: [source_file, line_number, text]}
          config: {tags: grain}
    columns:
      - {name: party, data_type: string, description: '{{ doc("party") }}'}
      - {name: source_file, data_type: string, description: '{{ doc("source_file") }}'}
      - {name: line_number, data_type: bigint, description: '{{ doc("line_number") }}'}
      - {name: field, data_type: string, description: '{{ doc("field") }}'}
      - {name: reason, data_type: string, description: '{{ doc("reason") }}'}
      - {name: text, data_type: string, description: '{{ doc("text") }}'}
