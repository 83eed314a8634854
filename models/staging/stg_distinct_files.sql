select source_file from {{ reference('distinct_files') }} as distinct_files
