models:
  - name: fct_sent_records
    description: >
      One row per line of each group's file in send/, as it is written, with its grand total.
    data_tests:
      - unique_rows:
          name: fct_sent_records_grain
          arguments: {key: [holding, document, reference_period, line_number]}
          config: {tags: grain}
    columns:
      - {name: holding, data_type: string, description: '{{ doc("holding") }}'}
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: line_number, data_type: int, description: '{{ doc("line_number") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: traffic_period, data_type: int, description: '{{ doc("traffic_period") }}'}
      - {name: poi, data_type: string, description: '{{ doc("poi") }}'}
      - {name: report_type, data_type: string, description: "0 for a detail line, 1 for the grand total."}
      - {name: descriptor, data_type: string, description: '{{ doc("descriptor") }}'}
      - {name: time_band, data_type: string, description: '{{ doc("time_band") }}'}
      - {name: registration_area, data_type: int, description: '{{ doc("registration_area") }}'}
      - {name: rate, data_type: "decimal(18,6)", description: '{{ doc("rate") }}'}
      - {name: calls, data_type: bigint, description: '{{ doc("calls") }}'}
      - {name: billed_minutes, data_type: "decimal(18,1)", description: '{{ doc("billed_minutes") }}'}
      - {name: net_amount, data_type: "decimal(18,2)", description: '{{ doc("net_amount") }}'}
      - {name: pis_cofins_amount, data_type: "decimal(18,2)", description: '{{ doc("pis_cofins_amount") }}'}
      - {name: icms_amount, data_type: "decimal(18,2)", description: '{{ doc("icms_amount") }}'}
      - {name: gross_amount, data_type: "decimal(18,2)", description: '{{ doc("gross_amount") }}'}
      - {name: cbs_amount, data_type: "decimal(18,2)", description: '{{ doc("cbs_amount") }}'}
      - {name: ibs_state_amount, data_type: "decimal(18,2)", description: '{{ doc("ibs_state_amount") }}'}
      - {name: ibs_city_amount, data_type: "decimal(18,2)", description: '{{ doc("ibs_city_amount") }}'}
      - {name: amount_due, data_type: "decimal(18,2)", description: '{{ doc("amount_due") }}'}
