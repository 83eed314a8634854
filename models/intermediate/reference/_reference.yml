models:
  - name: int_band_days
    description: >
      One row per band set and day: when its normal hours start and end, in seconds since 1970.

  - name: int_business_days
    description: One row per day, with the count of business days up to it.

  - name: int_calendar
    description: One row per day from 1990 to 2100, with its kind.

  - name: int_number_blocks
    description: Number ranges cut into blocks, so that a number finds its range by an equi-join.

  - name: int_number_ranges
    description: The user's ranges, and those of the registry whose company has an EOT.

  - name: int_operators
    description: One row per EOT, with the facts of its service.

  - name: int_ported_periods
    description: One row per porting, with the time of the number's next one.

  - name: int_reference_versions
    description: One row of fingerprints, which change when the reference data does.

  - name: int_tariffs
    description: Network and transport tariffs together.

  - name: int_terms
    description: Agreed and default values of every term, with their precedence.
