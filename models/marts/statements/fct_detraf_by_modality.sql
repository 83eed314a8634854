{{ hierarchy_level('modality') }}
