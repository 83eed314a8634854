models:
  - name: fct_audit_summary
    description: Findings per file, kind and effect.
    columns:
      - {name: peer_eot, data_type: string, description: '{{ doc("peer_eot") }}'}
      - {name: source_file, data_type: string, description: '{{ doc("source_file") }}'}
      - {name: finding, data_type: string, description: '{{ doc("finding") }}'}
      - {name: effect, data_type: string, description: '{{ doc("effect") }}'}
      - {name: lines, data_type: bigint, description: '{{ doc("lines") }}'}
      - {name: minutes_difference, data_type: "decimal(18,1)", description: '{{ doc("minutes_difference") }}'}
      - {name: amount_at_stake, data_type: "decimal(18,5)", description: '{{ doc("amount_at_stake") }}'}
