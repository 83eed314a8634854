models:
  - name: int_calls
    description: One row per whole call of any party, with its numbers normalised.

  - name: int_cdr_links
    description: >
      One row per record that is a slice, a duplicate or a companion, with the call that it belongs to.

  - name: int_day_versions
    description: >
      One row per day and party: a number that changes whenever that day's calls do.

  - name: int_load_versions
    description: >
      One row per day: a number that changes when a file with that day is loaded or withdrawn.

  - name: int_own_versions
    description: >
      One row per day of our records: numbers that change with its calls or with the reference data.

  - name: int_party_days
    description: One row per day and party that has records, with a fingerprint of its loads.

  - name: int_repeated_cdrs
    description: >
      Records that share their numbers and start with another, marked as duplicate, companion or cut.

  - name: int_routed_calls
    description: >
      One row per call of ours, with its operators resolved and the route that it shares with like calls.

  - name: int_slices
    description: One row per slice, with the call that it belongs to and that call's whole duration.

  - name: int_stated_cdrs
    description: >
      One row per later slice, companion or duplicate, with the minutes and money that it states.

  - name: int_value_fields
    description: >
      One row per CDR file: whether it states minutes and values, and whether its value field holds the rate.
