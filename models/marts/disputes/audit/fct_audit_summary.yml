models:
  - name: fct_audit_summary
    description: Findings per file, kind and effect.
    data_tests:
      - unique_rows:
          name: fct_audit_summary_grain
          arguments: {key: [peer_eot, source_file, finding, effect]}
          config: {tags: grain}
    columns:
      - {name: peer_eot, data_type: string, description: '{{ doc("peer_eot") }}'}
      - {name: source_file, data_type: string, description: '{{ doc("source_file") }}'}
      - {name: finding, data_type: string, description: '{{ doc("finding") }}'}
      - {name: effect, data_type: string, description: '{{ doc("effect") }}'}
      - {name: lines, data_type: bigint, description: '{{ doc("lines") }}'}
      - {name: minutes_difference, data_type: "decimal(18,1)", description: '{{ doc("minutes_difference") }}'}
      - {name: amount_at_stake, data_type: "decimal(18,5)", description: '{{ doc("amount_at_stake") }}'}
