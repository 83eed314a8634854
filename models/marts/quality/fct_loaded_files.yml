models:
  - name: fct_loaded_files
    description: One row per file in force.
    data_tests:
      - unique_rows:
          name: fct_loaded_files_grain
          arguments: {key: [source_file, layout, lines]}
          config: {tags: grain}
    columns:
      - {name: party, data_type: string, description: '{{ doc("party") }}'}
      - {name: source_file, data_type: string, description: '{{ doc("source_file") }}'}
      - {name: layout, data_type: string, description: '{{ doc("layout") }}'}
      - {name: lines, data_type: bigint, description: '{{ doc("lines") }}'}
      - {name: records, data_type: bigint, description: '{{ doc("records") }}'}
      - {name: refused_lines, data_type: bigint, description: '{{ doc("refused_lines") }}'}
      - {name: skipped_lines, data_type: bigint, description: '{{ doc("skipped_lines") }}'}
