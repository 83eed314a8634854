"""The closing summary of a run, as data and in the terminal."""

from datetime import date
from typing import Any

from detraf import project, status, terminal
from detraf.warehouse import Connection, answerable, rows

_OUTCOMES = ("charged", "merged", "duplicate", "excluded", "held", "invalid")
_QUERIES = {
    "reasons": """
        select outcome, reason, sum(lines) as lines from marts.fct_outcome_counts
        group by all order by lines desc, reason""",
    "amounts": """
        select
            reference_period,
            bool_or(is_issued) as is_issued,
            coalesce(sum(net_amount) filter (side = 'receivable'), 0) as net_to_receive,
            coalesce(sum(net_amount) filter (side = 'payable'), 0) as net_to_pay,
            coalesce(sum(gross_amount) filter (side = 'receivable'), 0) as gross_to_receive,
            coalesce(sum(gross_amount) filter (side = 'payable'), 0) as gross_to_pay
        from marts.fct_detraf_by_operator group by all order by reference_period""",
    "acceptance": "from marts.fct_acceptance_findings order by all limit 1000",
    "contestable": status.CONTESTABLE,
    "late_traffic": status.LATE,
    "restatements": "from marts.fct_restatements order by reference_period, creditor_eot, debtor_eot",
    "clock_shifts": """
        select match_id, peer_eot, suggested_shift_hours from marts.fct_match_windows
        where suggested_shift_hours is not null order by match_id""",
    "missing_references": """
        select reference_table, reference_file, row_to_add, reason, calls, first_date, first_call_id
        from marts.fct_missing_references order by calls desc, row_to_add limit 1000""",
    "refused_lines": """
        select source_file, line_number, field, reason from marts.fct_refused_lines
        order by source_file, line_number limit 5""",
}


_WARNINGS = """
    select message from marts.fct_warnings
    where coalesce(shown_from <= $1, true) and ($2 or kind != 'rules_of_2003')
    order by kind, reference_period, message"""


def summarise(connection: Connection, *, is_news: bool = True) -> dict[str, Any]:
    """A run that found nothing new does not say again which rules it follows."""
    built = answerable(connection, _QUERIES)
    summary: dict[str, Any] = {name: rows(connection, built[name]) if name in built else [] for name in _QUERIES}
    outcomes = {name: sum(row["lines"] for row in summary["reasons"] if row["outcome"] == name) for name in _OUTCOMES}
    summary["warnings"] = [row["message"] for row in rows(connection, _WARNINGS, [date.today(), is_news])]
    return {"lines": sum(outcomes.values()), "outcomes": outcomes, **summary}


def show_files(files: list[dict[str, str]]) -> None:
    loaded = [(file["file"], file["detail"]) for file in files if file["status"] == "loaded"]
    terminal.table("Files loaded", ["file", "content"], loaded, most=12)
    if others := [file for file in files if file["status"] != "loaded"]:
        terminal.say("\nFiles that need a look", "bold")
        for file in others:
            terminal.say(f"  {file['file']} ({file['status']}): {file['detail']}", "yellow")


def show(summary: dict[str, Any]) -> None:
    show_files(summary["files"])

    def reasons(outcome: str) -> str:
        found = [row for row in summary["reasons"] if row["outcome"] == outcome and row["reason"] != "rated"]
        return ", ".join(f"{row['reason']} {row['lines']:,}" for row in found)

    outcomes = [(outcome, lines, reasons(outcome)) for outcome, lines in summary["outcomes"].items()]
    terminal.table(f"Our CDRs: {summary['lines']:,} lines in", ["outcome", "lines", "of which"], outcomes)
    terminal.table(
        "First refused lines (all are in marts.fct_refused_lines)",
        ["file", "line", "field", "reason"],
        [list(row.values()) for row in summary["refused_lines"]],
    )
    terminal.table(
        "Amounts, R$",
        ["period", "state", "net to receive", "net to pay", "gross to receive", "gross to pay"],
        [
            (str(row["reference_period"]), "issued" if row["is_issued"] else "draft", *list(row.values())[2:])
            for row in summary["amounts"][-12:]
        ],
    )
    _show_missing(summary["missing_references"])
    status.show_disputes(summary)
    if count := len(summary["restatements"]):
        terminal.say(
            f"\nToday's data would price {count} issued statement(s) differently: see marts.fct_restatements.", "yellow"
        )
    for row in summary["clock_shifts"]:
        terminal.say(
            f"\nThe clock of {row['peer_eot']} seems whole hours from ours "
            f"in match {row['match_id']}. To shift it, add "
            f"to reference/agreements.csv: ,{row['peer_eot']},match_shift_hours,"
            f"{row['suggested_shift_hours']},2000-01-01,",
            "yellow",
        )
    for warning in summary.get("warnings", ()):
        terminal.say(f"\nWarning: {warning.removeprefix('- ')}", "yellow")


def _show_missing(missing: list[dict[str, Any]]) -> None:
    terminal.table(
        "Missing reference data: add these rows, filling in each ? (`detraf explain CALL` shows a call)",
        ["file", "row", "reason", "calls", "since", "first call"],
        [
            (
                f"reference/{row['reference_file']}",
                *(row[name] for name in ("row_to_add", "reason", "calls", "first_date")),
                str(row["first_call_id"] or ""),
            )
            for row in missing
        ],
        most=10,
    )
    tables = {row["reference_table"] for row in missing}
    if tables & {"sources", "service_codes"}:
        terminal.say(
            "  A short number, or a name such as s, may be an extension of your switch. Its table in sources.toml "
            "takes the line's full number under `numbers`. In an exchange file, correct the record."
        )
    for table in sorted(tables & {"scenarios", "service_codes"}):
        seed = project.PROJECT_DIR / f"seeds/standard/{table}.csv"
        terminal.say(f"  reference/{table}.csv replaces the built-in table, so start from a copy of {seed}")
