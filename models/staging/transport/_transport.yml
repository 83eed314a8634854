models:
  - name: stg_locality_groups
    description: Each carrier's group for a fixed destination.
    data_tests:
      - unique_rows:
          name: stg_locality_groups_unique_rows
          arguments: {key: [carrier_eot, local_area]}
          config:
            meta:
              advice: A local area is in a carrier's locality_groups twice. Keep one row.

  - name: stg_transport_contracts
    description: Who carries whose calls.

  - name: stg_transport_tariffs
    description: Transport tariffs, in the columns of stg_tariffs.
