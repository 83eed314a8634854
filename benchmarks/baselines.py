"""What detraf is measured against: `python -m benchmarks.baselines yardstick|python CDRS [DATABASE]`."""

import sys
from collections import Counter
from datetime import date
from itertools import islice
from pathlib import Path

PYTHON_LINES = 1_000_000


def yardstick(cdrs: str, database: str) -> None:
    """One DuckDB statement that cuts the file into its 13 typed fields and stores them."""
    import duckdb

    with duckdb.connect(database) as connection:
        connection.execute(
            """
            create table cdrs as select
                substr(line, 1, 10)::bigint as sequence_number,
                rtrim(substr(line, 11, 21), '-') as a_number,
                try_strptime(substr(line, 32, 14), '%Y%m%d%H%M%S') as answered_at,
                rtrim(substr(line, 46, 20), '-') as b_number,
                substr(line, 66, 3)::int * 3600 + substr(line, 69, 2)::int * 60 + substr(line, 71, 2)::int as seconds,
                trim(substr(line, 73, 10)) as poi,
                trim(substr(line, 83, 5)) as descriptor,
                substr(line, 88, 13)::bigint as tenths,
                substr(line, 101, 2) as category,
                substr(line, 103, 2) as fds,
                substr(line, 105, 1) as exit_cause,
                substr(line, 106, 2)::int as slice_number,
                substr(line, 115, 15)::bigint as value
            from read_csv(?, columns = {'line': 'varchar'}, header = false, delim = '|', quote = '',
            auto_detect = false)
            """,
            [cdrs],
        )


def plain_python(cdrs: str) -> None:
    """Parses, drops duplicates and exclusions, rounds, picks a band and sums: far less than detraf does."""
    seen: set[str] = set()
    totals: Counter[tuple[str, str, bool]] = Counter()
    with Path(cdrs).open(encoding="latin-1") as lines:
        for line in islice(lines, PYTHON_LINES):
            try:
                day = date(int(line[31:35]), int(line[35:37]), int(line[37:39]))
            except ValueError:
                continue
            seconds = int(line[65:68]) * 3600 + int(line[68:70]) * 60 + int(line[70:72])
            if line[10:] in seen or seconds < 4 or line[102:104] == "05" or line[100:102] == "03":
                continue
            seen.add(line[10:])
            is_normal = day.weekday() < 6 and 7 <= int(line[39:41]) < 21
            tenths = (max(seconds, 30) + 5) // 6
            totals[line[72:82].strip(), line[82:87].strip(), is_normal] += (
                tenths * (16950 if is_normal else 11865) // 100
            )
    print(sum(totals.values()))


if __name__ == "__main__":
    yardstick(*sys.argv[2:]) if sys.argv[1] == "yardstick" else plain_python(sys.argv[2])
