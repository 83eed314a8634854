models:
  - name: fct_retail_sample_outcomes
    description: Sampled lines per file and sector, included or by reason for leaving them out.
    data_tests:
      - unique_rows:
          name: fct_retail_sample_outcomes_grain
          arguments: {key: [source_file, sector, reason]}
          config: {tags: grain}
    columns:
      - {name: source_file, data_type: string, description: '{{ doc("source_file") }}'}
      - {name: sector, data_type: int, description: '{{ doc("sector") }}'}
      - {name: reason, data_type: string, description: "included, duplicate, alternative_plan, payphone, mobile, non_geographic, free_service, long_distance or unknown_sector_or_class."}
      - {name: lines, data_type: bigint, description: '{{ doc("lines") }}'}
