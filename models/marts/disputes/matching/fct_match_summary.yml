models:
  - name: fct_match_summary
    description: The match per window, POI, day and result.
    data_tests:
      - unique_rows:
          name: fct_match_summary_grain
          arguments: {key: [match_id, poi, call_date, result]}
          config: {tags: grain}
    columns:
      - {name: match_id, data_type: string, description: '{{ doc("match_id") }}'}
      - {name: peer_eot, data_type: string, description: '{{ doc("peer_eot") }}'}
      - {name: poi, data_type: string, description: '{{ doc("poi") }}'}
      - {name: call_date, data_type: date, description: '{{ doc("call_date") }}'}
      - {name: result, data_type: string, description: '{{ doc("result") }}'}
      - {name: ours_calls, data_type: bigint, description: '{{ doc("ours_calls") }}'}
      - {name: theirs_calls, data_type: bigint, description: '{{ doc("theirs_calls") }}'}
      - {name: ours_minutes, data_type: "decimal(18,1)", description: '{{ doc("ours_minutes") }}'}
      - {name: theirs_minutes, data_type: "decimal(18,1)", description: '{{ doc("theirs_minutes") }}'}
      - {name: ours_amount, data_type: "decimal(18,5)", description: '{{ doc("ours_amount") }}'}
      - {name: theirs_amount, data_type: "decimal(18,5)", description: '{{ doc("theirs_amount") }}'}
