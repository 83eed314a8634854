unit_tests:
  - name: the_same_numbers_pair_within_inclusive_limits
    description: >
      Annex 3, 3.2.1. 300 s and 10 s apart is a pair; 301 s or 11 s is not. Of two candidates the nearer is taken.
    model: int_match_tier_1
    overrides: {macros: {is_incremental: false}}
    given:
      - input: ref('int_match_pool')
        format: csv
        rows: |
          match_id,call_id,is_ours,starts,seconds,a_key,b_key,a_local,b_local,clock_offset,start_tolerance,duration_tolerance
          m,1,true,1000,60,1130000001,1140000001,30000001,40000001,0,300,10
          m,2,false,1300,70,1130000001,1140000001,30000001,40000001,0,300,10
          m,3,true,5000,60,1130000001,1140000001,30000001,40000001,0,300,10
          m,4,false,5301,60,1130000001,1140000001,30000001,40000001,0,300,10
          m,5,false,5000,71,1130000001,1140000001,30000001,40000001,0,300,10
          m,6,true,9000,60,1130000001,1140000001,30000001,40000001,0,300,10
          m,7,false,9100,60,1130000001,1140000001,30000001,40000001,0,300,10
          m,8,false,9020,60,1130000001,1140000001,30000001,40000001,0,300,10
      - {input: "ref('int_match_windows')", rows: []}
    expect:
      format: csv
      rows: |
        ours_id,theirs_id,tier
        1,2,1
        6,8,1
