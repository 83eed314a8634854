{{ hierarchy_level('registration_area') }}
