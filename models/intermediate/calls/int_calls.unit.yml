unit_tests:
  - name: dialled_forms_are_normalised
    model: int_calls
    given:
      - input: ref('stg_cdrs')
        format: csv
        rows: |
          cdr_id,a_number,b_number
          1,1131000000,1132000000
          2,551131000000,+5511982000000
          3,1131000000,0822132000000
          4,1131000000,8221982000000
          5,1131000000,90822132000000
          6,1131000000,9090982000000
          7,5531000000,32000000
          8,1131000000,5532000000
          9,1131000000,555532000000
          10,1131000000,08001100000
          11,1131000000,9001100000
          12,1131000000,11190
          13,1131000000,0083351210000000
          14,1131000000,08312125550100
          15,00351210000000,1131000000
      - {input: "ref('int_cdr_links')", rows: []}
    expect:
      format: csv
      rows: |
        call_id,callee_number,csp,is_dialled_collect,service_code,is_from_abroad,is_to_abroad
        1,1132000000,,false,,false,false
        2,11982000000,,false,,false,false
        3,2132000000,82,false,,false,false
        4,21982000000,82,false,,false,false
        5,2132000000,82,true,,false,false
        6,11982000000,,true,,false,false
        7,5532000000,,false,,false,false
        8,5532000000,,false,,false,false
        9,5532000000,,false,,false,false
        10,8001100000,,false,800,false,false
        11,9001100000,,false,900,false,false
        12,11190,,false,190,false,false
        13,351210000000,83,false,,false,true
        14,12125550100,83,false,,false,true
        15,1131000000,,false,,true,false
