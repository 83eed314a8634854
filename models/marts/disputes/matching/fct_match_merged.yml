models:
  - name: fct_match_merged
    description: One row per line that is matched as part of another line's call.
    data_tests:
      - unique_rows:
          name: fct_match_merged_grain
          arguments: {key: [source_file, line_number, into_line]}
          config: {tags: grain}
    columns:
      - {name: peer_eot, data_type: string, description: "The EOT that sent the file; null for ours."}
      - {name: side, data_type: string, description: "ours or theirs."}
      - {name: source_file, data_type: string, description: '{{ doc("source_file") }}'}
      - {name: line_number, data_type: bigint, description: '{{ doc("line_number") }}'}
      - {name: into_file, data_type: string, description: "The file of the call's first record."}
      - {name: into_line, data_type: bigint, description: "The line of that record, which stands for the call."}
      - {name: reason, data_type: string, description: "later_slice, or companion: the same call under a further tariff."}
