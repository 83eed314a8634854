select issued.* from {{ in_force('adjusted_lines') }}
