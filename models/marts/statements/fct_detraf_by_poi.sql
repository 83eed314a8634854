{{ hierarchy_level('poi') }}
