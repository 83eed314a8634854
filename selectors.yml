selectors:
  - name: two_files
    description: The match and all that it reads.
    definition: +tag:match
  - name: scheduled
    description: A whole build without the tests that check only the models' own logic. It is enough for `detraf export`.
    definition:
      union:
        - fqn:*
        - exclude: [tag:grain, test_type:unit]
