name: detraf
version: 0.1.0
profile: detraf
require-dbt-version: ">=1.11.0"

flags:
  send_anonymous_usage_stats: false
  require_generic_test_arguments_property: true

on-run-start:
  - "{{ create_raw_tables() }}"
  - "{{ forget_passed_build() }}"
on-run-end:
  - "{{ record_passed_build(results) }}"

seeds:
  detraf:
    +schema: seeds

models:
  detraf:
    +materialized: view
    staging:
      +schema: staging
    intermediate:
      +schema: intermediate
      matching:
        +tags: match
      audit:
        +tags: audit
    marts:
      +schema: marts
      +contract:
        enforced: true
      disputes:
        matching:
          +tags: match
        audit:
          +tags: audit

data_tests:
  detraf:
    matching:
      +tags: match
