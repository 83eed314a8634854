models:
  - name: int_call_outcomes
    description: One row per call of ours, with its outcome and reason.

  - name: int_charge_parts
    description: >
      One row per call, leg and band, with billed time and rate. The rate is null where a tariff is missing.

  - name: int_charges
    description: The charge parts of calls that are not held, with their amount.

  - name: int_daily_gaps
    description: Held calls per day and missing reference row.

  - name: int_daily_outcomes
    description: Lines per day, load, outcome and reason.

  - name: int_line_outcomes
    description: One row per record of ours, with its outcome.

  - name: int_priced_legs
    description: One row per route and leg that is ours to bill or pay, with its terms, hours and rates.
    data_tests:
      - unique_rows:
          name: int_priced_legs_unique_rows
          arguments: {key: [leg_id]}

  - name: int_route_blocks
    description: One row per route, with what excludes or holds its calls, if anything.

  - name: int_route_legs
    description: One row per route and leg, with the roles resolved to EOTs.

  - name: int_route_parties
    description: One row per route, with its parties, scope and kind of call.

  - name: int_route_scenarios
    description: >
      One row per route, with its scenario, its carrier and the end of the call that the record stands for.

  - name: int_routes
    description: One row per day and distinct set of the facts that decide rating.
    data_tests:
      - unique_rows:
          name: int_routes_unique_rows
          arguments: {key: [route_id]}

  - name: int_unpriced_parts
    description: Charge parts that lack their tariff.
