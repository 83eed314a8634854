macros:
  - name: load_of
    description: "The load number of a record."
    arguments:
      - {name: cdr_id, description: "A cdr_id or call_id."}

  - name: line_of
    description: "The line number of a record."
    arguments:
      - {name: cdr_id, description: "A cdr_id or call_id."}

  - name: area_of
    description: "The area code of a national number, or null."
    arguments:
      - {name: number, description: "The number, as an integer."}

  - name: without_area
    description: "A national number less its area code."
    arguments:
      - {name: number, description: "The number, as an integer."}

  - name: join_number_holder
    description: "Joins the range and the porting that held a number at some time."
    arguments:
      - {name: party, description: "The start of the two aliases, which end in _range and _porting."}
      - {name: number, description: "The number."}
      - {name: moment, description: "The time."}
      - {name: portings, description: "A relation that `ported_periods` gives."}

  - name: ported_periods
    description: "Each porting, with the time of the number's next one."
    arguments:
      - {name: numbers, description: "A query of the numbers that will be looked up."}
