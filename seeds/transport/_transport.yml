# Invented, like seeds/operator.
seeds:
  - name: transport_contracts
    description: Who carries whose long-distance calls. An empty POI means every POI between the two.
    config:
      column_types: {carrier_eot: string, customer_eot: string, valid_from: date, valid_to: date, poi: string}
      meta: {required: [carrier_eot, customer_eot], columns_needed: 4}

  - name: locality_groups
    description: A carrier's table of fixed destinations. Any other is in group Q, and mobiles are in Z.
    config:
      column_types: {carrier_eot: string, local_area: string, locality_group: string}
      meta:
        required: [carrier_eot, local_area, locality_group]
        choices: {locality_group: ["N", O, P]}

  - name: transport_tariffs
    description: >
      Net rates per minute of transport. An empty customer means anyone, and an empty band all hours.
      Group I is international traffic.
    config:
      column_types:
        carrier_eot: string
        customer_eot: string
        locality_group: string
        time_band: string
        valid_from: date
        valid_to: date
        rate: decimal(9,6)
      meta:
        required: [carrier_eot, locality_group, rate]
        choices: {locality_group: ["N", O, P, Q, Z, I], time_band: ["N", R, "1", "2"]}
