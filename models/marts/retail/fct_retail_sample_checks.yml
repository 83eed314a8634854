models:
  - name: fct_retail_sample_checks
    description: One row per sector and requirement of Appendix B.
    data_tests:
      - unique_rows:
          name: fct_retail_sample_checks_grain
          arguments: {key: [sector, criterion, stratum]}
          config: {tags: grain}
    columns:
      - {name: sector, data_type: int, description: '{{ doc("sector") }}'}
      - {name: criterion, data_type: string, description: '{{ doc("criterion") }}'}
      - {name: stratum, data_type: string, description: '{{ doc("stratum") }}'}
      - {name: wanted_value, data_type: "decimal(18,4)", description: '{{ doc("wanted_value") }}'}
      - {name: found_value, data_type: "decimal(18,4)", description: '{{ doc("found_value") }}'}
      - {name: is_met, data_type: boolean, description: '{{ doc("is_met") }}'}
