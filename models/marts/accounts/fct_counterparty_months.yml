models:
  - name: fct_counterparty_months
    description: >
      One row per counterparty and reference period, both directions together. It sums with no filter.
    data_tests:
      - unique_rows:
          name: fct_counterparty_months_grain
          arguments: {key: [counterparty_eot, reference_period]}
          config: {tags: grain}
    columns:
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: traffic_calls, data_type: bigint, description: '{{ doc("traffic_calls") }}'}
      - {name: traffic_minutes, data_type: "decimal(18,1)", description: '{{ doc("traffic_minutes") }}'}
      - {name: billed_minutes, data_type: "decimal(18,1)", description: "Minutes on our statements and expectations, after local balances. A transported minute counts once."}
      - {name: receivable_net_amount, data_type: "decimal(18,2)", description: "Reais that they owe for the period by our records, before taxes."}
      - {name: receivable_gross_amount, data_type: "decimal(18,2)", description: "The same with taxes."}
      - {name: payable_net_amount, data_type: "decimal(18,2)", description: "Reais that we owe for the period by our records, before taxes."}
      - {name: payable_gross_amount, data_type: "decimal(18,2)", description: "The same with taxes."}
      - {name: open_amount, data_type: "decimal(18,2)", description: '{{ doc("open_amount") }}'}
      - {name: counterparty_name, data_type: string, description: "The counterparty's name."}
      - {name: is_issued, data_type: boolean, description: '{{ doc("is_issued") }}'}
