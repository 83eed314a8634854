"""The table that sums up a match, as the terminal, the result files and the contestation show it."""


def totals_by_result(condition: str = "true") -> str:
    """The query for the four tiers, then each kind of leftover."""
    return f"""
        select
            result,
            sum(ours_calls)::bigint as ours_calls, sum(theirs_calls)::bigint as theirs_calls,
            sum(ours_minutes) as ours_minutes, sum(theirs_minutes) as theirs_minutes,
            sum(ours_amount) as ours_amount, sum(theirs_amount) as theirs_amount
        from marts.fct_match_summary where {condition}
        group by result order by result not like 'tier%', result"""
