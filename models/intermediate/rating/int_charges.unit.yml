unit_tests:
  - name: a_charge_is_cut_to_five_decimals
    description: >
      1.4. 2.2 minutes at 0.012345 are 0.027159: cut, 0.02715; rounded by agreement, 0.02716. A call with an unpriced
      part is held whole.
    model: int_charges
    given:
      - input: ref('int_charge_parts')
        format: csv
        rows: |
          call_id,billed_tenths,rate_e6,round_amounts
          1,22,12345,0
          2,22,12345,1
          3,22,12345,0
      - input: ref('int_unpriced_parts')
        format: csv
        rows: |
          call_id
          3
    expect:
      format: csv
      rows: |
        call_id,net_e5
        1,2715
        2,2716
