select issued.* from {{ in_force('issued_periods') }}
