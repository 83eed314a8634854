models:
  - name: dim_dates
    description: One row per day of the years that have traffic, and of the year after.
    data_tests:
      - unique_rows:
          name: dim_dates_grain
          arguments: {key: [calendar_date]}
          config: {tags: grain}
    columns:
      - {name: calendar_date, data_type: date, description: '{{ doc("calendar_date") }}'}
      - {name: period, data_type: int, description: '{{ doc("period") }}'}
      - {name: iso_weekday, data_type: int, description: '{{ doc("iso_weekday") }}'}
      - {name: day_type, data_type: string, description: '{{ doc("day_type") }}'}
      - {name: is_business_day, data_type: boolean, description: '{{ doc("is_business_day") }}'}
