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
    config: {contract: {enforced: true}}
    columns:
      - {name: eot, data_type: string, description: '{{ doc("eot") }}'}
      - {name: name, data_type: string, description: '{{ doc("name") }}'}
      - {name: service, data_type: string, description: '{{ doc("service") }}'}
      - {name: csp, data_type: int, description: '{{ doc("csp") }}'}
      - {name: is_own, data_type: boolean, description: '{{ doc("is_own") }}'}
      - {name: is_mobile, data_type: boolean, description: '{{ doc("is_mobile") }}'}
      - {name: network_tariff_type, data_type: string, description: '{{ doc("network_tariff_type") }}'}
      - {name: has_local_balance, data_type: boolean, description: '{{ doc("has_local_balance") }}'}

  - name: int_ported_periods
    description: One row per porting, with the time of the number's next one.

  - name: int_tariffs
    description: Network and transport tariffs together.
    config: {contract: {enforced: true}}
    columns:
      - {name: creditor_eot, data_type: string, description: '{{ doc("creditor_eot") }}'}
      - {name: debtor_eot, data_type: string, description: '{{ doc("debtor_eot") }}'}
      - {name: tariff_type, data_type: string, description: '{{ doc("tariff_type") }}'}
      - {name: time_band, data_type: string, description: '{{ doc("time_band") }}'}
      - {name: valid_from, data_type: date, description: '{{ doc("valid_from") }}'}
      - {name: valid_to, data_type: date, description: '{{ doc("valid_to") }}'}
      - {name: rate_e6, data_type: bigint, description: '{{ doc("rate_e6") }}'}

  - name: int_terms
    description: Agreed and default values of every term, with their precedence.
