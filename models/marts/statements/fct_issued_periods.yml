models:
  - name: fct_issued_periods
    description: One row per frozen reference period.
    data_tests:
      - unique_rows:
          name: fct_issued_periods_grain
          arguments: {key: [reference_period]}
          config: {tags: grain}
    columns:
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: issued_on, data_type: date, description: '{{ doc("issued_on") }}'}
