unit_tests:
  - name: the_caller_and_the_area_code_are_ignored
    description: >
      Annex 3, 3.2.4. Another subscriber is no pair.
    model: int_match_tier_4
    overrides: {macros: {is_incremental: false}}
    given:
      - input: ref('int_match_pool')
        format: csv
        rows: |
          match_id,call_id,is_ours,starts,seconds,a_key,b_key,a_local,b_local,clock_offset,start_tolerance,duration_tolerance
          m,1,true,1000,60,1130000001,1140000001,30000001,40000001,0,300,10
          m,2,false,1000,60,1130000002,2140000001,30000002,40000001,0,300,10
          m,3,true,5000,60,1130000001,1140000001,30000001,40000001,0,300,10
          m,4,false,5000,60,1130000001,1140000002,30000001,40000002,0,300,10
      - {input: "ref('int_match_tier_1')", rows: []}
      - {input: "ref('int_match_tier_2')", rows: []}
      - {input: "ref('int_match_tier_3')", rows: []}
      - {input: "ref('int_match_windows')", rows: []}
    expect:
      format: csv
      rows: |
        ours_id,theirs_id,tier
        1,2,4
