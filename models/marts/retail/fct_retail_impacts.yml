models:
  - name: fct_retail_impacts
    description: Who gains and who loses, per sector and class.
    data_tests:
      - unique_rows:
          name: fct_retail_impacts_grain
          arguments: {key: [sector, subscriber_class]}
          config: {tags: grain}
    columns:
      - {name: sector_set, data_type: string, description: '{{ doc("sector_set") }}'}
      - {name: sector, data_type: int, description: '{{ doc("sector") }}'}
      - {name: subscriber_class, data_type: string, description: '{{ doc("subscriber_class") }}'}
      - {name: subscribers, data_type: bigint, description: '{{ doc("subscribers") }}'}
      - {name: paying_less, data_type: bigint, description: '{{ doc("paying_less") }}'}
      - {name: paying_the_same, data_type: bigint, description: '{{ doc("paying_the_same") }}'}
      - {name: paying_more, data_type: bigint, description: '{{ doc("paying_more") }}'}
      - {name: pulse_bill, data_type: "decimal(18,2)", description: '{{ doc("pulse_bill") }}'}
      - {name: minute_bill, data_type: "decimal(18,2)", description: '{{ doc("minute_bill") }}'}
