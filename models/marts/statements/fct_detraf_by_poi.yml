models:
  - name: fct_detraf_by_poi
    description: >
      Level 3 of clause 3.1.6: each traffic period by POI.
    data_tests:
      - unique_rows:
          name: fct_detraf_by_poi_grain
          arguments: {key: [document, creditor_eot, debtor_eot, reference_period, traffic_period, poi]}
          config: {tags: grain}
    columns:
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: traffic_period, data_type: int, description: '{{ doc("traffic_period") }}'}
      - {name: poi, data_type: string, description: '{{ doc("poi") }}'}
      - {name: side, data_type: string, description: '{{ doc("side") }}'}
      - {name: is_presented_by_us, data_type: boolean, description: '{{ doc("is_presented_by_us") }}'}
      - {name: is_issued, data_type: boolean, description: '{{ doc("is_issued") }}'}
      - {name: calls, data_type: bigint, description: '{{ doc("calls") }}'}
      - {name: billed_minutes, data_type: "decimal(18,1)", description: '{{ doc("billed_minutes") }}'}
      - {name: rate, data_type: "decimal(18,6)", description: '{{ doc("rate") }}'}
      - {name: net_amount, data_type: "decimal(18,2)", description: '{{ doc("net_amount") }}'}
      - {name: pis_cofins_amount, data_type: "decimal(18,2)", description: '{{ doc("pis_cofins_amount") }}'}
      - {name: icms_amount, data_type: "decimal(18,2)", description: '{{ doc("icms_amount") }}'}
      - {name: gross_amount, data_type: "decimal(18,2)", description: '{{ doc("gross_amount") }}'}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
      - {name: cbs_amount, data_type: "decimal(18,2)", description: '{{ doc("cbs_amount") }}'}
      - {name: ibs_state_amount, data_type: "decimal(18,2)", description: '{{ doc("ibs_state_amount") }}'}
      - {name: ibs_city_amount, data_type: "decimal(18,2)", description: '{{ doc("ibs_city_amount") }}'}
      - {name: amount_due, data_type: "decimal(18,2)", description: '{{ doc("amount_due") }}'}
