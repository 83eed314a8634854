models:
  - name: fct_charges
    description: >
      One row per call and leg, or per band where a call is split. This is where any figure can be traced to
      its clause and source line.
    data_tests:
      - unique_rows:
          name: fct_charges_grain
          arguments: {key: [call_id, leg, creditor_eot, debtor_eot, descriptor, is_first_part]}
          config: {tags: grain}
    columns:
      - {name: call_id, data_type: bigint, description: '{{ doc("call_id") }}'}
      - {name: source_file, data_type: string, description: '{{ doc("source_file") }}'}
      - {name: line_number, data_type: bigint, description: '{{ doc("line_number") }}'}
      - {name: answered_at, data_type: timestamp, description: '{{ doc("answered_at") }}'}
      - {name: call_date, data_type: date, description: '{{ doc("call_date") }}'}
      - {name: scenario_id, data_type: string, description: '{{ doc("scenario_id") }}'}
      - {name: leg, data_type: string, description: '{{ doc("leg") }}'}
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: is_issued, data_type: boolean, description: '{{ doc("is_issued") }}'}
      - {name: traffic_period, data_type: int, description: '{{ doc("traffic_period") }}'}
      - {name: poi, data_type: string, description: '{{ doc("poi") }}'}
      - {name: descriptor, data_type: string, description: '{{ doc("descriptor") }}'}
      - {name: tariff_type, data_type: string, description: '{{ doc("tariff_type") }}'}
      - {name: time_band, data_type: string, description: '{{ doc("time_band") }}'}
      - {name: is_balanced, data_type: boolean, description: '{{ doc("is_balanced") }}'}
      - {name: is_first_part, data_type: boolean, description: '{{ doc("is_first_part") }}'}
      - {name: duration_seconds, data_type: int, description: '{{ doc("duration_seconds") }}'}
      - {name: billed_minutes, data_type: "decimal(18,1)", description: '{{ doc("billed_minutes") }}'}
      - {name: rate, data_type: "decimal(18,6)", description: '{{ doc("rate") }}'}
      - {name: net_amount, data_type: "decimal(18,5)", description: '{{ doc("net_amount") }}'}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
      - {name: rate_source, data_type: string, description: '{{ doc("rate_source") }}'}
