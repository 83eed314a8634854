models:
  - name: fct_retail_minute_rates
    description: One row per set of sectors, with its price per minute (Appendix A).
    data_tests:
      - unique_rows:
          name: fct_retail_minute_rates_grain
          arguments: {key: [sector_set]}
          config: {tags: grain}
    columns:
      - {name: sector_set, data_type: string, description: '{{ doc("sector_set") }}'}
      - {name: neutral_rate, data_type: "decimal(18,9)", description: '{{ doc("neutral_rate") }}'}
      - {name: truncation_loss, data_type: "decimal(18,2)", description: '{{ doc("truncation_loss") }}'}
      - {name: minutes_above_allowances, data_type: bigint, description: '{{ doc("minutes_above_allowances") }}'}
      - {name: minute_rate, data_type: "decimal(18,9)", description: '{{ doc("minute_rate") }}'}
      - {name: answered_call_price, data_type: "decimal(18,9)", description: "VCA: the price of an answered call in reduced hours, which is VCE minutes at m."}
