macros:
  - name: reference
    description: "A reference table: the workspace's file if there is one, else the seed."
    arguments:
      - {name: name, description: "The seed's name."}

  - name: is_in_force
    description: "Whether a dated row covers a day."
    arguments:
      - {name: alias, description: "A row with valid_from and valid_to."}
      - {name: day, description: "The day."}

  - name: with_terms
    description: "Every row of a relation, with a column for each agreed term. Terms named `*_share` come in hundred-thousandths."
    arguments:
      - {name: rows, description: "A relation or CTE."}
      - {name: terms, description: "A list of names from the seed `terms`."}
      - {name: day, description: "The column with the date."}
      - {name: one, description: "The column with one EOT."}
      - {name: other, description: "The column with the other."}
