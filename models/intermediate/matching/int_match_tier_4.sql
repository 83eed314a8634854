{{ by_match() }}

-- Annex 3, 3.2.4: the same B, whatever its area code.
{{ match_tier(4, ['b_local']) }}
