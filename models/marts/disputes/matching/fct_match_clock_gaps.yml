models:
  - name: fct_match_clock_gaps
    description: How many pairs have each difference in start time.
    data_tests:
      - unique_rows:
          name: fct_match_clock_gaps_grain
          arguments: {key: [match_id, start_gap_seconds]}
          config: {tags: grain}
    columns:
      - {name: match_id, data_type: string, description: '{{ doc("match_id") }}'}
      - {name: peer_eot, data_type: string, description: '{{ doc("peer_eot") }}'}
      - {name: start_gap_seconds, data_type: int, description: '{{ doc("start_gap_seconds") }}'}
      - {name: calls, data_type: bigint, description: '{{ doc("calls") }}'}
