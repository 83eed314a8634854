models:
  - name: fct_retail_bills
    description: One row per sampled subscriber, with each factor and its monthly bill under both regimes.
    data_tests:
      - unique_rows:
          name: fct_retail_bills_grain
          arguments: {key: [sector, subscriber_class, subscriber]}
          config: {tags: grain}
    columns:
      - {name: sector_set, data_type: string, description: '{{ doc("sector_set") }}'}
      - {name: sector, data_type: int, description: '{{ doc("sector") }}'}
      - {name: subscriber_class, data_type: string, description: '{{ doc("subscriber_class") }}'}
      - {name: subscriber, data_type: string, description: '{{ doc("subscriber") }}'}
      - {name: subscriber_terminals, data_type: int, description: '{{ doc("subscriber_terminals") }}'}
      - {name: fcmp_factor, data_type: "decimal(18,9)", description: '{{ doc("fcmp_factor") }}'}
      - {name: fcmm_factor, data_type: "decimal(18,9)", description: '{{ doc("fcmm_factor") }}'}
      - {name: u_factor, data_type: "decimal(18,9)", description: '{{ doc("u_factor") }}'}
      - {name: l_factor, data_type: "decimal(18,9)", description: '{{ doc("l_factor") }}'}
      - {name: convp, data_type: "decimal(18,6)", description: '{{ doc("convp") }}'}
      - {name: vcap, data_type: "decimal(18,6)", description: '{{ doc("vcap") }}'}
      - {name: convm, data_type: "decimal(18,6)", description: '{{ doc("convm") }}'}
      - {name: vcam, data_type: "decimal(18,6)", description: '{{ doc("vcam") }}'}
      - {name: pulse_bill, data_type: "decimal(18,2)", description: '{{ doc("pulse_bill") }}'}
      - {name: minute_bill, data_type: "decimal(18,2)", description: '{{ doc("minute_bill") }}'}
