models:
  - name: fct_agenda
    description: >
      One row per thing still to be done, by us or by a counterparty. `detraf status` and the report list it.
    data_tests:
      - unique_rows:
          name: fct_agenda_grain
          arguments: {key: [document, creditor_eot, debtor_eot, reference_period, obligation, due_on]}
          config: {tags: grain}
    columns:
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: obligation, data_type: string, description: '{{ doc("obligation") }}'}
      - {name: clause, data_type: string, description: '{{ doc("clause") }}'}
      - {name: due_on, data_type: date, description: '{{ doc("due_on") }}'}
      - {name: is_date_assumed, data_type: boolean, description: '{{ doc("is_date_assumed") }}'}
      - {name: is_ours_to_do, data_type: boolean, description: '{{ doc("is_ours_to_do") }}'}
      - {name: lapses, data_type: boolean, description: "True for a right, which is lost after its last day. A duty stays, and is late."}
      - {name: gross_amount, data_type: "decimal(18,2)", description: "Gross reais concerned. They repeat on each duty of a statement, so sum fct_open_items instead."}
      - {name: amount_due, data_type: "decimal(18,2)", description: "The same with CBS and IBS from 2027; for a payment, what is still open."}
