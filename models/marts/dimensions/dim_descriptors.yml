models:
  - name: dim_descriptors
    description: One row per descriptor on our statements, with what its letters mean.
    data_tests:
      - unique_rows:
          name: dim_descriptors_grain
          arguments: {key: [descriptor]}
          config: {tags: grain}
    columns:
      - {name: descriptor, data_type: string, description: '{{ doc("descriptor") }}'}
      - {name: modality, data_type: string, description: '{{ doc("modality") }}'}
      - {name: direction, data_type: string, description: '{{ doc("direction") }}'}
      - {name: charging_type, data_type: string, description: '{{ doc("charging_type") }}'}
      - {name: tariff_type, data_type: string, description: '{{ doc("tariff_type") }}'}
