macros:
  - name: partitioned
    description: "Makes a model incremental. Its partitions are rebuilt when their records change, and all of them when its code or reference data does."
    arguments:
      - {name: versions, description: "The model with one row per partition. Leave it out for a model that reads reference tables only."}
      - {name: version, description: "That model's column that changes with the partition's records."}
      - {name: by, description: "The partition's column, which both models have."}

  - name: is_stale
    description: "The condition that limits a partitioned model to the partitions being built. Outside a build it is `true`."
    arguments:
      - {name: column, description: "The partition's column in this query."}
