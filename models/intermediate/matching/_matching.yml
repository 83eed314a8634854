models:
  - name: int_match_cdrs
    description: One row per window and call of either side, with the keys and times that are compared.

  - name: int_match_days
    description: One row per counterparty, day and POI for which it sent CDRs.

  - name: int_match_leftovers
    description: One row per unpaired call or duplicate, with its status and likely cause.

  - name: int_match_lone_pairs
    description: >
      Tier 1 pairs that are the only records of their A and B on that day. They give the clock offset.

  - name: int_match_neighbours
    description: The cause that the other side's nearest unpaired call suggests for an unpaired one.

  - name: int_match_offsets
    description: The median clock offset per window, and per POI where there are enough pairs.

  - name: int_match_pairs
    description: One row per pair of any tier, with both sides' figures.

  - name: int_match_pool
    description: The calls that are in no lone pair.

  - name: int_match_scopes
    description: One row per window, party, day and POI whose records the window takes.

  - name: int_match_shifts
    description: The shift of whole hours that would pair most calls, for windows that need one.

  - name: int_match_silences
    description: Unpaired calls in a stretch where the other side recorded nothing.

  - name: int_match_tier_1
    description: Pairs of the pool with the same A and B.

  - name: int_match_tier_2
    description: Pairs of what is left with the same A and B, but for area codes.

  - name: int_match_tier_3
    description: Pairs of what is left with the same B.

  - name: int_match_tier_4
    description: Pairs of what is left with the same B, but for its area code.

  - name: int_match_totals
    description: Pairs and leftovers per window, POI, day, result and cause.

  - name: int_match_unpaired
    description: One row per call that is in no pair.

  - name: int_match_valuations
    description: Our calls in each window, as we rated them. Empty when nothing was rated.

  - name: int_match_windows
    description: One row per window of the match, with its bounds, terms and version.

  - name: int_match_ranges
    description: >
      The stretches of time that a window compares, at each POI; a null POI stands for all. They do not overlap.

  - name: int_match_exclusions
    description: >
      The calls of ours in a window that a rule keeps out of the bill, and the operators of each. No tariff matters
      here.

  - name: int_match_priced_cdrs
    description: >
      The calls of a window with their money: ours as we rated them, the others as their files state it.
