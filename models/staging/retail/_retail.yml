models:
  - name: stg_conversion_inputs
    description: Volumes to convert between pulses and minutes.

  - name: stg_idh_bands
    description: Bands of the development index.

  - name: stg_retail_calls
    description: One row per sampled call of a file in force.

  - name: stg_retail_classes
    description: Subscriber classes per sector.
    data_tests:
      - unique_rows:
          name: stg_retail_classes_unique_rows
          arguments: {key: [sector, subscriber_class]}
          config:
            meta:
              advice: A class is in retail_classes twice. Keep one row.

  - name: stg_retail_localities
    description: Localities with their development index.
    data_tests:
      - unique_rows:
          name: stg_retail_localities_unique_rows
          arguments: {key: [sector, cnl]}
          config:
            meta:
              advice: A locality is in retail_localities twice. Keep one row.

  - name: stg_retail_parameters
    description: The constants of Resolution 423, as one row.

  - name: stg_retail_sectors
    description: Sectors, with their set, pulse rate and representative month.
    data_tests:
      - unique_rows:
          name: stg_retail_sectors_unique_rows
          arguments: {key: [sector]}
          config:
            meta:
              advice: A sector is in retail_sectors twice. Keep one row.

  - name: stg_retail_sets
    description: Sets of sectors, with their loss by truncation.
    data_tests:
      - unique_rows:
          name: stg_retail_sets_unique_rows
          arguments: {key: [sector_set]}
          config:
            meta:
              advice: A set is in retail_sets twice. Keep one row.
