{{ by_match() }}

-- Annex 3, 3.2.3: the same B.
{{ match_tier(3, ['b_key']) }}
