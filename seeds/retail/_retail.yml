# Invented, like seeds/operator. Symbols are those of Resolution 423, Appendix A, and of the conversion annex.
seeds:
  - name: retail_sectors
    description: Each sector's set (r), pulse rate (p), pulses a month (for L), and days in a representative month (A).
    config:
      column_types:
        sector: int
        sector_set: string
        pulse_rate: decimal(9,6)
        monthly_pulses: bigint
        weekdays: decimal(9,4)
        saturdays: decimal(9,4)
        sundays_and_holidays: decimal(9,4)
      meta: {required: [sector, sector_set, pulse_rate, monthly_pulses, weekdays, saturdays, sundays_and_holidays]}

  - name: retail_classes
    description: Each class in each sector, with its terminals (X), subscriptions (ABP, ABM) and allowances (P, M).
    config:
      column_types:
        sector: int
        subscriber_class: string
        terminals: bigint
        pulse_subscription: decimal(9,2)
        minute_subscription: decimal(9,2)
        pulse_allowance: int
        minute_allowance: int
      meta:
        required: [sector, subscriber_class, terminals, pulse_subscription, minute_subscription, pulse_allowance, minute_allowance]
        choices: {subscriber_class: [RES, NRES, TR, "N"]}

  - name: retail_localities
    description: Each locality's development index and terminals.
    config:
      column_types: {sector: int, cnl: string, idh_m: "decimal(9,5)", terminals: bigint}
      meta: {required: [sector, cnl, idh_m, terminals]}

  - name: retail_sets
    description: Each set's loss by truncation (TC) and, if known, its minutes above the allowances (NM).
    config:
      column_types: {sector_set: string, truncation_loss: "decimal(15,2)", excess_minutes: bigint}
      meta: {required: [sector_set, truncation_loss], columns_needed: 2}

  - name: conversion_inputs
    description: Volumes to convert between pulses and minutes. A formula whose inputs are empty gives null.
    config:
      column_types:
        name: string
        calls: bigint
        conversation_minutes: decimal(18,2)
        pulses: decimal(18,2)
        mean_minutes: decimal(12,6)
        setup_price: decimal(9,6)
        minute_price: decimal(9,6)
        unit_seconds: int
        minimum_seconds: int
        short_calls: bigint
        short_mean_minutes: decimal(12,6)
      meta: {required: [name, unit_seconds, minimum_seconds], columns_needed: 9}
