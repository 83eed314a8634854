models:
  - name: fct_transport_by_group
    description: Each DETRAT by traffic period, destination group and kind of record.
    data_tests:
      - unique_rows:
          name: fct_transport_by_group_grain
          arguments: {key: [creditor_eot, debtor_eot, reference_period, traffic_period, locality_group, record_kind]}
          config: {tags: grain}
    columns:
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: traffic_period, data_type: int, description: '{{ doc("traffic_period") }}'}
      - {name: side, data_type: string, description: '{{ doc("side") }}'}
      - {name: locality_group, data_type: string, description: '{{ doc("locality_group") }}'}
      - {name: record_kind, data_type: string, description: '{{ doc("record_kind") }}'}
      - {name: calls, data_type: bigint, description: '{{ doc("calls") }}'}
      - {name: billed_minutes, data_type: "decimal(18,1)", description: '{{ doc("billed_minutes") }}'}
      - {name: rate, data_type: "decimal(18,6)", description: '{{ doc("rate") }}'}
      - {name: net_amount, data_type: "decimal(18,2)", description: '{{ doc("net_amount") }}'}
      - {name: pis_cofins_amount, data_type: "decimal(18,2)", description: '{{ doc("pis_cofins_amount") }}'}
      - {name: icms_amount, data_type: "decimal(18,2)", description: '{{ doc("icms_amount") }}'}
      - {name: gross_amount, data_type: "decimal(18,2)", description: '{{ doc("gross_amount") }}'}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
