detraf:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('DETRAF_WORKSPACE', '.') }}/warehouse.duckdb"
      # DuckDB spreads each query over every core; a second dbt thread only competes for memory.
      threads: 1
      config_options:
        memory_limit: "{{ env_var('DETRAF_MEMORY_LIMIT', '2560MiB') }}"
        preserve_insertion_order: false
        autoinstall_known_extensions: false
