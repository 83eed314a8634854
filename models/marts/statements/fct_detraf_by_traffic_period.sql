{{ hierarchy_level('traffic_period') }}
