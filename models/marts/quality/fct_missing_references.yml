models:
  - name: fct_missing_references
    description: One row per reference row that is missing, with the calls that wait for it.
    data_tests:
      - unique_rows:
          name: fct_missing_references_grain
          arguments: {key: [reference_table, row_to_add, reason]}
          config: {tags: grain}
    columns:
      - {name: reference_table, data_type: string, description: '{{ doc("reference_table") }}'}
      - {name: reference_file, data_type: string, description: Its file in the folder reference.}
      - {name: row_to_add, data_type: string, description: '{{ doc("row_to_add") }}'}
      - {name: reason, data_type: string, description: '{{ doc("reason") }}'}
      - {name: first_date, data_type: date, description: '{{ doc("first_date") }}'}
      - {name: last_date, data_type: date, description: '{{ doc("last_date") }}'}
      - {name: first_call_id, data_type: bigint, description: "One of the calls, for `detraf explain`."}
      - {name: calls, data_type: bigint, description: '{{ doc("calls") }}'}
      - {name: billed_minutes, data_type: "decimal(18,1)", description: '{{ doc("billed_minutes") }}'}
      - {name: estimated_amount, data_type: "decimal(18,2)", description: '{{ doc("estimated_amount") }}'}
