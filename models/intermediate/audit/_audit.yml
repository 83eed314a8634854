models:
  - name: int_audit_bands
    description: One row per billable record of a counterparty, with its stated and due band and rate.

  - name: int_audit_calls
    description: One row per call of a counterparty, with what it stated and what is due.

  - name: int_audit_findings
    description: One row per finding on a counterparty's record.

  - name: int_audit_rules
    description: The mildest minimums for each charging type.

  - name: int_audit_versions
    description: >
      One row per counterparty: a number that changes with its CDRs.
