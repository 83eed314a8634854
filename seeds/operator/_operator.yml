# An invented operator. These seeds apply only while the workspace has no `operators` file of its own,
# so that an invented tariff never prices a real call. See seeds/standard for what `meta` means.
seeds:
  - name: operators
    description: >
      One row per EOT, which is an operator in one sector. Several may be our own. `cnpj` and `area_codes`
      (such as `11 19`; empty for any) tie it to the numbering registry.
    config:
      column_types: {eot: string, name: string, service: string, csp: int, is_own: boolean, cnpj: string, area_codes: string}
      meta:
        columns_needed: 5
        required: [eot, service]
        choices: {service: [STFC, SMC, SMP, SME]}

  - name: number_ranges
    description: >
      Who holds each range of national numbers. For a non-geographic range, `local_area` and
      `terminating_eot` say where and by whom its calls are delivered.
    config:
      column_types: {first_number: bigint, last_number: bigint, eot: string, local_area: string, terminating_eot: string}
      meta: {required: [first_number, last_number, eot], columns_needed: 4}

  - name: ported_numbers
    description: Each move of a number to another operator.
    config:
      column_types: {number: bigint, eot: string, ported_at: timestamp}
      meta: {required: [number, eot, ported_at]}

  - name: pois
    description: Our points of interconnection, with the EOT on each side.
    config:
      column_types: {poi: string, own_eot: string, peer_eot: string, local_area: string}
      meta: {required: [poi, own_eot, peer_eot]}

  - name: tariffs
    description: Net rates per minute. An empty debtor means anyone, and an empty band means all hours.
    config:
      column_types:
        creditor_eot: string
        debtor_eot: string
        tariff_type: string
        time_band: string
        valid_from: date
        valid_to: date
        rate: decimal(9,6)
      meta:
        required: [creditor_eot, tariff_type, rate]
        choices:
          tariff_type: &tariff_types [TU-RL, TU-RIU, TU-COM, TU-M, VU-M, VU-T]
          time_band: ["N", R]

  - name: taxes
    description: Tax rates of each creditor, as fractions of the gross amount (1.6).
    config:
      column_types:
        creditor_eot: string
        valid_from: date
        valid_to: date
        pis_cofins_rate: decimal(9,5)
        icms_rate: decimal(9,5)
      meta: {required: [creditor_eot, pis_cofins_rate]}

  - name: agreements
    description: Terms agreed between one of our EOTs and a counterparty. An empty EOT means any.
    config:
      column_types:
        own_eot: string
        peer_eot: string
        term: string
        value: decimal(15,5)
        valid_from: date
        valid_to: date
      meta: {required: [term, value], signed: [value]}

  - name: agreed_legs
    description: Legs that an agreement defines, for the rows and cells that the standard marks "Acordo".
    config:
      column_types:
        creditor_eot: string
        debtor_eot: string
        scenario_id: string
        leg: string
        tariff_type: string
        debtor_role: string
        creditor_role: string
        valid_from: date
        valid_to: date
      meta:
        required: [creditor_eot, debtor_eot, scenario_id, leg, tariff_type, debtor_role, creditor_role]
        choices:
          leg: [origin, transit, destination]
          tariff_type: *tariff_types
          debtor_role: &roles [caller, caller_home, callee, terminating, carrier, transit]
          creditor_role: *roles

  - name: extra_holidays
    description: Days without business beside the national holidays. They move deadlines, not bands.
    config:
      column_types: {holiday_date: date, name: string}
      meta: {required: [holiday_date], columns_needed: 1}

  - name: events
    description: What happened to a statement, and when. `detraf record` adds a row. An empty document is DETRAF.
    config:
      column_types:
        reference_period: int
        creditor_eot: string
        debtor_eot: string
        event: string
        event_date: date
        document: string
      meta:
        required: [reference_period, creditor_eot, debtor_eot, event, event_date]
        columns_needed: 5
        choices:
          event: [presented, received, invoiced, paid, contested, confirmed, conciliated]
          document: [DETRAF, DETRAT]

  - name: numbering_registry
    description: >
      The national registry's mobile, fixed and non-geographic files. Put them in reference/ as downloaded.
      Only rows with status 1 count, and `number_ranges` goes before them.
    config:
      column_types:
        cnpj: string
        status: int
        area_code: int
        prefix: int
        first_line: int
        last_line: int
        cnl: string
        local_area: string
        service_number: bigint
      meta: {required: [cnpj, status], columns_needed: 2, needs_header: true}
