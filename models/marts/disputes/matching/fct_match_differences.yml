models:
  - name: fct_match_differences
    description: The difference between their totals and ours, by cause. The causes add up to it exactly.
    data_tests:
      - unique_rows:
          name: fct_match_differences_grain
          arguments: {key: [match_id, traffic_period, cause]}
          config: {tags: grain}
    columns:
      - {name: match_id, data_type: string, description: '{{ doc("match_id") }}'}
      - {name: peer_eot, data_type: string, description: '{{ doc("peer_eot") }}'}
      - {name: traffic_period, data_type: int, description: '{{ doc("traffic_period") }}'}
      - {name: cause, data_type: string, description: '{{ doc("cause") }}'}
      - {name: calls_difference, data_type: bigint, description: '{{ doc("calls_difference") }}'}
      - {name: minutes_difference, data_type: "decimal(18,1)", description: '{{ doc("minutes_difference") }}'}
      - {name: amount_difference, data_type: "decimal(18,5)", description: '{{ doc("amount_difference") }}'}
