macros:
  - name: to_scaled
    description: "A decimal as an exact integer."
    arguments:
      - {name: value, description: "The decimal."}
      - {name: places, description: "How many decimals to keep."}

  - name: from_scaled
    description: "A scaled integer as a decimal, for a mart."
    arguments:
      - {name: value, description: "The integer."}
      - {name: places, description: "How many decimals it holds."}

  - name: total
    description: "A sum that is a bigint on both engines, and 0 over no rows."
    arguments:
      - {name: value, description: "What to sum."}

  - name: divide
    description: "Divides non-negative integers, with no floating point."
    arguments:
      - {name: dividend, description: "An integer."}
      - {name: divisor, description: "An integer."}
      - {name: round_amounts, description: "SQL that gives 1 to round half up, or 0 (the default) to cut."}

  - name: charge_e5
    description: "Minutes × rate, in hundred-thousandths of a real (1.4)."
    arguments:
      - {name: tenths, description: "Tenths of a minute."}
      - {name: rate_e6, description: "The rate in millionths."}
      - {name: round_amounts, description: "SQL that gives 1 to round half up, or 0 (the default) to cut."}

  - name: line_cents
    description: "Minutes × rate, in centavos."
    arguments:
      - {name: tenths, description: "Tenths of a minute."}
      - {name: rate_e6, description: "The rate in millionths."}
      - {name: round_amounts, description: "SQL that gives 1 to round half up, or 0 (the default) to cut."}

  - name: tax_cents
    description: "A tax that is a share of the gross (1.6), in centavos."
    arguments:
      - {name: net_cents, description: "The net amount."}
      - {name: rate_e5, description: "The tax's rate, in hundred-thousandths."}
      - {name: all_rates_e5, description: "The sum of the rates that are part of the gross."}
      - {name: round_taxes, description: "SQL that gives 1 to round half up, or 0 (the default) to cut."}

  - name: share_of
    description: "Shares an amount among the rows of a group, so that the shares add up to it exactly."
    arguments:
      - {name: amount, description: "The group's amount."}
      - {name: weight, description: "Each row's weight."}
      - {name: group, description: "The group's columns."}
      - {name: order, description: "What orders its rows."}

  - name: icms_e5
    description: "The ICMS rate of a line, which is none on a DETRAT."
    arguments:
      - {name: line, description: "An alias with `document`."}
      - {name: taxes, description: "An alias of stg_taxes."}

  - name: period_of
    description: "The month of a date, as YYYYMM."
    arguments:
      - {name: day, description: "A date."}

  - name: add_months
    description: "A period so many months later."
    arguments:
      - {name: period, description: "YYYYMM."}
      - {name: months, description: "An integer, which may be negative."}

  - name: period_start
    description: "The first day of a period."
    arguments:
      - {name: period, description: "YYYYMM."}

  - name: period_end
    description: "The last day of a period."
    arguments:
      - {name: period, description: "YYYYMM."}

  - name: is_too_old
    description: "Whether a statement may no longer hold a day's traffic (3.1.4)."
    arguments:
      - {name: document, description: "DETRAF or DETRAT."}
      - {name: day, description: "The day of the traffic."}
      - {name: reference_period, description: "The statement's month."}

  - name: join_business_day
    description: "Joins the business day that is so many of them from a day."
    arguments:
      - {name: alias, description: "The alias to give it."}
      - {name: day, description: "The day, which does not count."}
      - {name: days, description: "How many business days."}
      - {name: before, description: "True to count backwards."}

  - name: same
    description: "A join condition on columns of the same name."
    arguments:
      - {name: columns, description: "Their names, split by a comma and a space."}
      - {name: one, description: "An alias."}
      - {name: other, description: "Another."}

  - name: qualified
    description: "Columns with an alias in front."
    arguments:
      - {name: columns, description: "Their names, split by a comma and a space."}
      - {name: alias, description: "The alias."}

  - name: differences
    description: "For a test: the keys at which two relations have different totals."
    arguments:
      - {name: one, description: "A relation."}
      - {name: other, description: "Another."}
      - {name: key, description: "A list of columns."}
      - {name: figures, description: "A list of the columns to sum."}
