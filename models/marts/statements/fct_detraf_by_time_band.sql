{{ hierarchy_level('time_band') }}
