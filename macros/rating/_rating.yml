macros:
  - name: billed_tenths
    description: "Seconds as billed tenths of a minute (1.3)."
    arguments:
      - {name: seconds, description: "The duration."}
      - {name: min_billed_seconds, description: "The least time billed."}

  - name: with_tariffs
    description: "Every row of a relation, with its rates and band labels in normal and reduced hours on its `call_date`."
    arguments:
      - {name: rows, description: "A relation or CTE."}
      - {name: creditor, description: "The creditor's column."}
      - {name: debtor, description: "The debtor's column."}
      - {name: type, description: "The tariff type's column."}

  - name: descriptor_meaning
    description: "What a descriptor says of one attribute, or null."
    arguments:
      - {name: descriptor, description: "The descriptor."}
      - {name: attribute, description: "modality, direction, charging_type or tariff_type."}

  - name: descriptor_of
    description: "The descriptor that we write for a row."
    arguments:
      - {name: alias, description: "A row with the four attributes."}
