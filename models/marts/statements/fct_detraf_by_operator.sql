{{ hierarchy_level(none) }}
