{{ hierarchy_level('direction') }}
