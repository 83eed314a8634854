models:
  - name: fct_retail_sample_sizes
    description: One row per sector, with the terminals to sample (Appendix B).
    data_tests:
      - unique_rows:
          name: fct_retail_sample_sizes_grain
          arguments: {key: [sector]}
          config: {tags: grain}
    columns:
      - {name: sector, data_type: int, description: '{{ doc("sector") }}'}
      - {name: terminals, data_type: bigint, description: '{{ doc("terminals") }}'}
      - {name: sample_size, data_type: bigint, description: '{{ doc("sample_size") }}'}
