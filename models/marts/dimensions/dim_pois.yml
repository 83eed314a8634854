models:
  - name: dim_pois
    description: One row per POI.
    data_tests:
      - unique_rows:
          name: dim_pois_grain
          arguments: {key: [poi]}
          config: {tags: grain}
    columns:
      - {name: poi, data_type: string, description: '{{ doc("poi") }}'}
      - {name: own_eot, data_type: string, description: '{{ doc("own_eot") }}'}
      - {name: peer_eot, data_type: string, description: '{{ doc("peer_eot") }}'}
      - {name: local_area, data_type: string, description: '{{ doc("local_area") }}'}
