models:
  - name: fct_contestation_deadlines
    description: One row per compared traffic period and statement that holds it, with the last day to contest.
    data_tests:
      - unique_rows:
          name: fct_contestation_deadlines_grain
          arguments: {key: [document, creditor_eot, debtor_eot, traffic_period, reference_period]}
          config: {tags: grain}
    columns:
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: traffic_period, data_type: int, description: '{{ doc("traffic_period") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: is_contestable, data_type: boolean, description: '{{ doc("is_contestable") }}'}
      - {name: due_on, data_type: date, description: '{{ doc("due_on") }}'}
      - {name: done_on, data_type: date, description: '{{ doc("done_on") }}'}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
