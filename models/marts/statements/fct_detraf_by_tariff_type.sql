{{ hierarchy_level('tariff_type') }}
