models:
  - name: int_rule_warnings
    description: >
      What to know about the rules, tariffs and taxes that priced our calls.

  - name: int_received_warnings
    description: >
      What to know about the statements that we received.

  - name: int_reference_warnings
    description: >
      What looks wrong in the reference tables.
