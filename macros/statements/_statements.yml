macros:
  - name: line_key
    description: "The columns that make a statement line."

  - name: statement_figures
    description: "The figures of clause 3.1.7 over a group of int_statement_parts."

  - name: with_presenter
    description: "Every row of a relation, with our side and who presents its statement (3.1.5)."
    arguments:
      - {name: rows, description: "A relation with the document and both EOTs."}
      - {name: day, description: "The column with the date of the terms."}

  - name: with_counterparty
    description: "Every row of a relation, with `counterparty_eot`."
    arguments:
      - {name: rows, description: "A relation with both EOTs."}
