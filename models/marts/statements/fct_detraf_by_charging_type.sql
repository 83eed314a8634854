{{ hierarchy_level('charging_type') }}
