models:
  - name: fct_cover_letters
    description: >
      One row per statement that we present and due date, with the group and the letter that it goes in.
    data_tests:
      - unique_rows:
          name: fct_cover_letters_grain
          arguments: {key: [document, creditor_eot, debtor_eot, reference_period, due_on]}
          config: {tags: grain}
    columns:
      - {name: holding, data_type: string, description: '{{ doc("holding") }}'}
      - {name: letter_number, data_type: string, description: "The letter's number."}
      - {name: sender, data_type: string, description: "Our registered name."}
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: side, data_type: string, description: '{{ doc("side") }}'}
      - {name: issued_on, data_type: date, description: '{{ doc("issued_on") }}'}
      - {name: due_on, data_type: date, description: '{{ doc("due_on") }}'}
      - {name: net_amount, data_type: "decimal(18,2)", description: '{{ doc("net_amount") }}'}
      - {name: pis_cofins_amount, data_type: "decimal(18,2)", description: '{{ doc("pis_cofins_amount") }}'}
      - {name: icms_amount, data_type: "decimal(18,2)", description: '{{ doc("icms_amount") }}'}
      - {name: gross_amount, data_type: "decimal(18,2)", description: '{{ doc("gross_amount") }}'}
      - {name: cbs_amount, data_type: "decimal(18,2)", description: '{{ doc("cbs_amount") }}'}
      - {name: ibs_state_amount, data_type: "decimal(18,2)", description: '{{ doc("ibs_state_amount") }}'}
      - {name: ibs_city_amount, data_type: "decimal(18,2)", description: '{{ doc("ibs_city_amount") }}'}
      - {name: amount_due, data_type: "decimal(18,2)", description: '{{ doc("amount_due") }}'}
