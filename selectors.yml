selectors:
  - name: two_files
    description: The match without rating, for `detraf match`.
    definition:
      union:
        - tag:match
        - +int_calls
        - +int_day_versions
        - +int_stated_cdrs
        - +int_terms
        - +stg_pois
        - +stg_ported_numbers
        - +stg_refused_lines
