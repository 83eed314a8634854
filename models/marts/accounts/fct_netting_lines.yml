models:
  - name: fct_netting_lines
    description: >
      What each side billed in the ledger, per statement, service and tariff type. Notes are rows of their own.
    data_tests:
      - unique_rows:
          name: fct_netting_lines_grain
          arguments: {key: [document, creditor_eot, debtor_eot, reference_period, entry, service, tariff_type]}
          config: {tags: grain}
    columns:
      - {name: holding, data_type: string, description: '{{ doc("holding") }}'}
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: side, data_type: string, description: '{{ doc("side") }}'}
      - {name: entry, data_type: string, description: '{{ doc("entry") }}'}
      - {name: service, data_type: string, description: "voice, sms or transport."}
      - {name: tariff_type, data_type: string, description: '{{ doc("tariff_type") }}'}
      - {name: calls, data_type: bigint, description: '{{ doc("calls") }}'}
      - {name: billed_minutes, data_type: "decimal(18,2)", description: '{{ doc("billed_minutes") }}'}
      - {name: net_amount, data_type: "decimal(18,2)", description: '{{ doc("net_amount") }}'}
      - {name: pis_cofins_amount, data_type: "decimal(18,2)", description: '{{ doc("pis_cofins_amount") }}'}
      - {name: icms_amount, data_type: "decimal(18,2)", description: '{{ doc("icms_amount") }}'}
      - {name: gross_amount, data_type: "decimal(18,2)", description: '{{ doc("gross_amount") }}'}
      - {name: cbs_amount, data_type: "decimal(18,2)", description: '{{ doc("cbs_amount") }}'}
      - {name: ibs_state_amount, data_type: "decimal(18,2)", description: '{{ doc("ibs_state_amount") }}'}
      - {name: ibs_city_amount, data_type: "decimal(18,2)", description: '{{ doc("ibs_city_amount") }}'}
      - {name: amount_due, data_type: "decimal(18,2)", description: '{{ doc("amount_due") }}'}
