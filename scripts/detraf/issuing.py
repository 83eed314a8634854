"""Freezes a reference period: copies its draft lines, calls and balances into raw, in one transaction."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date

from detraf import project, warehouse
from detraf.errors import DetrafError
from detraf.warehouse import Connection
from detraf.workspace import Workspace

# Each raw table, and the model that holds its rows for the periods still open.
FROZEN = {
    "issued_parts": "int_statement_parts",
    "issued_calls": "int_calls_to_issue",
    "issued_balances": "int_balance_entries",
    "issued_covers": "int_covers",
}


def next_period(period: int) -> int:
    return period + 1 if period % 100 < 12 else period + 89


def check_order(connection: Connection, period: int) -> None:
    issued = dict(connection.execute("select reference_period, issued_on from raw.issued_periods").fetchall())
    if period in issued:
        raise DetrafError(
            f"{period} was already issued, on {issued[period]}. An issued period never changes; "
            "late calls go to the next one."
        )
    if issued and period != next_period(max(issued)):
        raise DetrafError(
            f"{period} is out of order: the last period issued is {max(issued)}, "
            f"so the next one is {next_period(max(issued))}."
        )


def check_nothing_earlier(connection: Connection, period: int) -> None:
    sql = "select min(reference_period) from intermediate.int_billing_days where status = 'open'"
    earliest = warehouse.value(connection, sql)
    if earliest is not None and earliest < period:
        raise DetrafError(
            f"{period} is out of order: {earliest} has calls and is not issued. Issue it first; or, to start at "
            f"{period} and bill earlier calls as late traffic, add --first."
        )
    if earliest != period and not warehouse.value(connection, "select count(*) from raw.issued_periods"):
        raise DetrafError(
            f"{period} has no calls, so it cannot be the first period issued. To start there, add --first."
        )


@contextmanager
def starting_at(workspace: Workspace, period: int, day: date) -> Iterator[None]:
    """Closes the periods before the first one, with no statements. They are open again if the block fails."""
    previous = period - 1 if period % 100 > 1 else period - 89
    with warehouse.connect(workspace, write=True) as connection:
        if is_first := not warehouse.value(connection, "select count(*) from raw.issued_periods"):
            with warehouse.changing_raw(connection):
                warehouse.insert(connection, "issued_periods", reference_period=previous, issued_on=day)
    try:
        yield
    except BaseException:
        with warehouse.connect(workspace, write=True) as connection:
            if is_first and warehouse.value(connection, "select count(*) from raw.issued_periods") == 1:
                with warehouse.changing_raw(connection):
                    connection.execute("delete from raw.issued_periods")
        raise


def warnings_for(connection: Connection, period: int, day: date) -> list[str]:
    [lines] = warehouse.rows(
        connection,
        """
        select
            coalesce(sum(lines) filter (outcome = 'held' and traffic_period <= $1), 0) as held,
            coalesce(sum(lines) filter (reason = 'missing_slice' and traffic_period = $1), 0) as incomplete
        from marts.fct_outcome_counts""",
        [period],
    )
    held, incomplete = lines.values()
    refunding = warehouse.value(
        connection,
        """
        select string_agg(distinct creditor_eot, ', ' order by creditor_eot) from intermediate.int_balance_entries
        where reference_period = ? and net_cents < 0
            and creditor_eot not in (select eot from intermediate.int_operators where is_own)""",
        [period],
    )
    untaxed = warehouse.value(
        connection,
        "select string_agg(distinct creditor_eot, ', ' order by creditor_eot) from intermediate.int_statement_parts"
        " where lacks_taxes and is_presented_by_us and reference_period = ?",
        [period],
    )
    candidates = [
        (held, f"{held:,} call(s) are held for missing reference data and are not in these statements."),
        (incomplete, f"{incomplete:,} call(s) lack a slice. One that comes later shows only as a restatement."),
        (
            refunding,
            f"Late minutes lower a local balance that we expected {refunding} to bill, and our statement bills the "
            "difference back. Check in marts.fct_contestations that they did bill it before you invoice that line.",
        ),
        (untaxed, f"The statements of creditor {untaxed} have no taxes, since reference/taxes has no row for them."),
        (day.year * 100 + day.month <= period, f"{period} has not ended on {day}. Its later calls will be late."),
    ]
    sql = "select message from marts.fct_warnings where reference_period = ? order by all"
    return [text for applies, text in candidates if applies] + [
        row["message"] for row in warehouse.rows(connection, sql, [period])
    ]


def freeze(connection: Connection, period: int, day: date) -> None:
    number = warehouse.value(
        connection, "select 1 + count(*) from raw.voided_issues where reference_period = ?", [period]
    )
    with warehouse.changing_raw(connection):
        for table, model in FROZEN.items():
            columns = ", ".join(name for name in project.raw_tables()[table] if name != "issue_number")
            rows = f"select {columns}, $2 as issue_number from intermediate.{model} where reference_period = $1"
            connection.execute(f"insert into raw.{table} by name {rows}", [period, number])
        warehouse.insert(connection, "issued_periods", reference_period=period, issued_on=day, issue_number=number)
