models:
  - name: dim_scenarios
    description: One row per scenario, of the standard or added.
    data_tests:
      - unique_rows:
          name: dim_scenarios_grain
          arguments: {key: [scenario_id]}
          config: {tags: grain}
    columns:
      - {name: scenario_id, data_type: string, description: '{{ doc("scenario_id") }}'}
      - {name: description, data_type: string, description: '{{ doc("description") }}'}
      - {name: caller_service, data_type: string, description: '{{ doc("caller_service") }}'}
      - {name: callee_service, data_type: string, description: '{{ doc("callee_service") }}'}
      - {name: scope, data_type: string, description: '{{ doc("scope") }}'}
      - {name: call_kind, data_type: string, description: '{{ doc("call_kind") }}'}
      - {name: treatment, data_type: string, description: '{{ doc("treatment") }}'}
      - {name: is_addition, data_type: boolean, description: '{{ doc("is_addition") }}'}
