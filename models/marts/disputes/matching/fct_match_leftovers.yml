models:
  - name: fct_match_leftovers
    description: One row per line that is in no pair, with its likely cause.
    data_tests:
      - unique_rows:
          name: fct_match_leftovers_grain
          arguments: {key: [match_id, side, source_file, line_number, poi]}
          config: {tags: grain}
    columns:
      - {name: match_id, data_type: string, description: '{{ doc("match_id") }}'}
      - {name: peer_eot, data_type: string, description: '{{ doc("peer_eot") }}'}
      - {name: side, data_type: string, description: "ours or theirs."}
      - {name: source_file, data_type: string, description: '{{ doc("source_file") }}'}
      - {name: line_number, data_type: bigint, description: '{{ doc("line_number") }}'}
      - {name: status, data_type: string, description: "invalid (unreadable, unanswered or excluded), duplicate, edge or unmatched."}
      - {name: cause, data_type: string, description: '{{ doc("cause") }}'}
      - {name: detail, data_type: string, description: '{{ doc("detail") }}'}
      - {name: poi, data_type: string, description: '{{ doc("poi") }}'}
      - {name: answered_at, data_type: timestamp, description: '{{ doc("answered_at") }}'}
      - {name: billed_minutes, data_type: "decimal(18,1)", description: '{{ doc("billed_minutes") }}'}
      - {name: net_amount, data_type: "decimal(18,5)", description: '{{ doc("net_amount") }}'}
