unit_tests:
  - name: a_reduced_rate_is_seventy_percent_cut
    description: >
      0.00608 × 0.7 is 0.004256, cut to 5 decimals. TU-RIU1 has no bands.
    model: int_regulated_rates
    given:
      - input: ref('stg_regulated_tariffs')
        format: csv
        rows: |
          tariff_type,rate_e6
          TU-RL,6080
          TU-RIU1,7210
      - input: ref('stg_regulated_types')
        format: csv
        rows: |
          tariff_type,reduced_share_e5
          TU-RL,70000
          TU-RIU1,
    expect:
      format: csv
      rows: |
        tariff_type,time_band,rate_e6
        TU-RL,N,6080
        TU-RL,R,4250
        TU-RIU1,,7210
