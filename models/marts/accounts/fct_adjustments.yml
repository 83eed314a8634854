models:
  - name: fct_adjustments
    description: >
      One row per line of a debit or credit note, with its reason. Amounts are what the line adds to its statement.
    data_tests:
      - unique_rows:
          name: fct_adjustments_grain
          arguments: {key: [note_number, traffic_period, poi, descriptor, time_band, rate, reason]}
          config: {tags: grain}
    columns:
      - {name: note_number, data_type: string, description: '{{ doc("note_number") }}'}
      - {name: note_kind, data_type: string, description: "debit or credit."}
      - {name: adjusted_on, data_type: date, description: "The day of the note."}
      - {name: due_on, data_type: date, description: '{{ doc("due_on") }}'}
      - {name: sender, data_type: string, description: "Our name on the note."}
      - {name: holding, data_type: string, description: '{{ doc("holding") }}'}
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: side, data_type: string, description: '{{ doc("side") }}'}
      - {name: traffic_period, data_type: int, description: '{{ doc("traffic_period") }}'}
      - {name: poi, data_type: string, description: '{{ doc("poi") }}'}
      - {name: descriptor, data_type: string, description: '{{ doc("descriptor") }}'}
      - {name: time_band, data_type: string, description: '{{ doc("time_band") }}'}
      - {name: reason, data_type: string, description: "calls_added, calls_removed, minutes_changed, tariff_changed, taxes_changed, rounding_changed or local_balance."}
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
