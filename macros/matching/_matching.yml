macros:
  - name: by_match
    description: "Makes a model incremental by window of the match."

  - name: match_tier
    description: "The whole query of one tier of Annex 3."
    arguments:
      - {name: tier, description: "Its number. Earlier tiers' pairs are left out."}
      - {name: keys, description: "A list of the columns that must agree."}
