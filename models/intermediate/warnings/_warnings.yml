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

  - name: int_file_warnings
    description: >
      Files that look like copies, or like they are in the wrong folder.

  - name: int_plausibility_warnings
    description: >
      Rates, taxes and durations that are far from any in use, where they price a draft.

  - name: int_account_warnings
    description: >
      Accounts that may have been credited twice for one concession.
