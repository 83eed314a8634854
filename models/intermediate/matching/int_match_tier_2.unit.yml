unit_tests:
  - name: area_codes_are_ignored_among_the_free_records
    description: >
      Annex 3, 3.2.2. Records that tier 1 paired are not paired again.
    model: int_match_tier_2
    overrides: {macros: {is_incremental: false}}
    given:
      - input: ref('int_match_pool')
        format: csv
        rows: |
          match_id,call_id,is_ours,starts,seconds,a_key,b_key,a_local,b_local,clock_offset,start_tolerance,duration_tolerance
          m,1,true,1000,60,1130000001,1140000001,30000001,40000001,0,300,10
          m,2,false,1000,60,2130000001,1140000001,30000001,40000001,0,300,10
          m,3,true,5000,60,1130000001,1140000001,30000001,40000001,0,300,10
          m,4,false,5000,60,1130000001,1140000001,30000001,40000001,0,300,10
          m,5,true,9000,60,1130000001,1140000001,30000001,40000001,0,300,10
          m,6,false,9000,60,1130000002,1140000001,30000002,40000001,0,300,10
      - input: ref('int_match_tier_1')
        format: csv
        rows: |
          match_id,ours_id,theirs_id
          m,3,4
      - {input: "ref('int_match_windows')", rows: []}
    expect:
      format: csv
      rows: |
        ours_id,theirs_id,tier
        1,2,2
