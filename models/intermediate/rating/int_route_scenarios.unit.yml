unit_tests:
  - name: the_closest_scenario_row_is_chosen
    description: >
      Chapter 2. A row of the standard beats an addition, a named service beats a wildcard, and a route that no row
      fits has none.
    model: int_route_scenarios
    overrides: {macros: {is_incremental: false}}
    given:
      - input: ref('int_route_parties')
        format: csv
        rows: |
          route_id,call_kind,caller_service,callee_service,is_caller_mobile,is_callee_mobile,scope,roaming,region
          1,normal,SMP,STFC,true,false,local,no,intra
          2,normal,SMP,STFC,true,false,local,yes,intra
          3,normal,SMC,SMP,true,true,national,no,inter
          4,normal,SMP,SMP,true,true,national,no,inter
          5,collect,SMP,STFC,true,false,local,no,intra
      - input: ref('stg_scenarios')
        format: csv
        rows: |
          scenario_id,call_kind,caller_service,callee_service,scope,roaming,region,is_addition,wildcards
          2.2.1.1,normal,SMP,STFC,local,no,any,false,2
          2.2.1.3,normal,SMP,STFC,local,yes,any,false,2
          A.0,normal,SMP,STFC,local,no,intra,true,0
          A.8,normal,MOBILE,MOBILE,national,any,any,true,6
          A.10,normal,SMC,MOBILE,national,any,any,true,5
      - {input: "ref('int_operators')", rows: []}
      - {input: "ref('int_own_versions')", rows: []}
    expect:
      format: csv
      rows: |
        route_id,scenario_id
        1,2.2.1.1
        2,2.2.1.3
        3,A.10
        4,A.8
        5,
