models:
  - name: fct_statement_findings
    description: One row per fault in a line of a received statement.
    data_tests:
      - unique_rows:
          name: fct_statement_findings_grain
          arguments: {key: [source_file, line_number, finding]}
          config: {tags: grain}
    columns:
      - {name: source_file, data_type: string, description: '{{ doc("source_file") }}'}
      - {name: line_number, data_type: bigint, description: '{{ doc("line_number") }}'}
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
