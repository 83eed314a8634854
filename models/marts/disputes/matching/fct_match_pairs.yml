models:
  - name: fct_match_pairs
    description: One row per pair of our call and theirs (Annex 3).
    data_tests:
      - unique_rows:
          name: fct_match_pairs_grain
          arguments: {key: [match_id, ours_file, ours_line, poi]}
          config: {tags: grain}
    columns:
      - {name: match_id, data_type: string, description: '{{ doc("match_id") }}'}
      - {name: peer_eot, data_type: string, description: '{{ doc("peer_eot") }}'}
      - {name: ours_file, data_type: string, description: '{{ doc("ours_file") }}'}
      - {name: ours_line, data_type: bigint, description: '{{ doc("ours_line") }}'}
      - {name: theirs_file, data_type: string, description: '{{ doc("theirs_file") }}'}
      - {name: theirs_line, data_type: bigint, description: '{{ doc("theirs_line") }}'}
      - {name: tier, data_type: int, description: '{{ doc("tier") }}'}
      - {name: poi, data_type: string, description: '{{ doc("poi") }}'}
      - {name: answered_at, data_type: timestamp, description: '{{ doc("answered_at") }}'}
      - {name: start_gap_seconds, data_type: int, description: '{{ doc("start_gap_seconds") }}'}
      - {name: duration_gap_seconds, data_type: int, description: '{{ doc("duration_gap_seconds") }}'}
      - {name: ours_minutes, data_type: "decimal(18,1)", description: '{{ doc("ours_minutes") }}'}
      - {name: theirs_minutes, data_type: "decimal(18,1)", description: '{{ doc("theirs_minutes") }}'}
      - {name: ours_amount, data_type: "decimal(18,5)", description: '{{ doc("ours_amount") }}'}
      - {name: theirs_amount, data_type: "decimal(18,5)", description: '{{ doc("theirs_amount") }}'}
      - {name: differs_in_tariff_type, data_type: boolean, description: '{{ doc("differs_in_tariff_type") }}'}
      - {name: differs_in_band, data_type: boolean, description: '{{ doc("differs_in_band") }}'}
      - {name: differs_in_minutes, data_type: boolean, description: '{{ doc("differs_in_minutes") }}'}
      - {name: differs_in_value, data_type: boolean, description: '{{ doc("differs_in_value") }}'}
      - {name: differs_in_eot, data_type: boolean, description: '{{ doc("differs_in_eot") }}'}
