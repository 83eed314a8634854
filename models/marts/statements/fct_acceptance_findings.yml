models:
  - name: fct_acceptance_findings
    description: >
      One row per fault for which a large debtor would refuse a line of our drafts, under the current rules.
    data_tests:
      - unique_rows:
          name: fct_acceptance_findings_grain
          arguments: {key: [holding, document, reference_period, line_number, finding]}
          config: {tags: grain}
    columns:
      - {name: holding, data_type: string, description: '{{ doc("holding") }}'}
      - {name: line_number, data_type: bigint, description: "The line of the file in send/, where the header is line 1."}
      - {name: document, data_type: string, description: '{{ doc("document") }}'}
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: reference_period, data_type: int, description: '{{ doc("reference_period") }}'}
      - {name: finding, data_type: string, description: "What is wrong. docs/checking.md lists the findings."}
      - {name: stated_value, data_type: "decimal(18,6)", description: '{{ doc("stated_value") }}'}
      - {name: due_value, data_type: "decimal(18,6)", description: '{{ doc("due_value") }}'}
      - {name: counterparty_eot, data_type: string, description: '{{ doc("counterparty_eot") }}'}
      - {name: amount_at_stake, data_type: "decimal(18,2)", description: "Reais between what the line states and what is due."}
      - {name: effect, data_type: string, description: '{{ doc("effect") }}'}
