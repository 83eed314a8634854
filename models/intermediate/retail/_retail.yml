models:
  - name: int_retail_bills
    description: One row per sampled subscriber, with its sub-account by pulse, at m* and at m.

  - name: int_retail_minute_rates
    description: m* and m for each set of sectors.

  - name: int_retail_month_factors
    description: FCMP and FCMM for each sampled subscriber.

  - name: int_retail_priced_calls
    description: One row per call in the sample, with its pulses and minutes in normal and reduced hours.

  - name: int_retail_sample
    description: One row per sampled call, with the reason to leave it out, if any.

  - name: int_retail_sample_shares
    description: One row per sector and stratum (class or IDH-M band), with its share of the sector and of the sample.

  - name: int_retail_usage
    description: One row per sampled subscriber, with a month's pulses and minutes.

  - name: int_retail_weights
    description: U and L for each class and sector.
