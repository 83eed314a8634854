models:
  - name: fct_statement_cdrs
    description: >
      The CDRs behind the statements, in the fields of the exchange layouts. It holds subscriber numbers.
    data_tests:
      - unique_rows:
          name: fct_statement_cdrs_grain
          arguments: {key: [call_id, creditor_eot, debtor_eot, descriptor, slice_number]}
          config: {tags: grain}
    columns:
      - {name: call_id, data_type: bigint, description: '{{ doc("call_id") }}'}
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: traffic_period, data_type: int, description: '{{ doc("traffic_period") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: answered_at, data_type: timestamp, description: '{{ doc("answered_at") }}'}
      - {name: call_date, data_type: date, description: '{{ doc("call_date") }}'}
      - {name: a_number, data_type: string, description: '{{ doc("a_number") }}'}
      - {name: a_eot, data_type: string, description: '{{ doc("a_eot") }}'}
      - {name: a_cnl, data_type: string, description: '{{ doc("a_cnl") }}'}
      - {name: a_local_area, data_type: string, description: '{{ doc("a_local_area") }}'}
      - {name: b_number, data_type: string, description: '{{ doc("b_number") }}'}
      - {name: b_eot, data_type: string, description: '{{ doc("b_eot") }}'}
      - {name: b_cnl, data_type: string, description: '{{ doc("b_cnl") }}'}
      - {name: b_local_area, data_type: string, description: '{{ doc("b_local_area") }}'}
      - {name: duration_seconds, data_type: int, description: '{{ doc("duration_seconds") }}'}
      - {name: poi, data_type: string, description: '{{ doc("poi") }}'}
      - {name: descriptor, data_type: string, description: '{{ doc("descriptor") }}'}
      - {name: billed_minutes, data_type: "decimal(18,1)", description: '{{ doc("billed_minutes") }}'}
      - {name: category, data_type: string, description: '{{ doc("category") }}'}
      - {name: fds, data_type: string, description: '{{ doc("fds") }}'}
      - {name: slice_number, data_type: int, description: '{{ doc("slice_number") }}'}
      - {name: origin, data_type: string, description: '{{ doc("origin") }}'}
      - {name: value, data_type: "decimal(18,5)", description: '{{ doc("value") }}'}
      - {name: time_band, data_type: string, description: '{{ doc("time_band") }}'}
