"""Audits a counterparty's CDR file, and writes and shows the findings."""

from pathlib import Path
from typing import Any

from detraf import terminal, warehouse
from detraf.disputes.scratch import UNNAMED_PEER, scratch_workspace
from detraf.export.delimited import write_result
from detraf.export.workbook import MOST_ROWS, write_workbook
from detraf.load.inbox import printable
from detraf.planning import build_only
from detraf.report import write_report
from detraf.workspace import Workspace

_QUERIES = {
    "summary": """
        select finding, effect, sum(lines)::bigint as lines, sum(minutes_difference) as minutes,
            sum(amount_at_stake) as amount_at_stake
        from marts.fct_audit_summary group by all order by lines desc, finding, effect""",
    "findings": """
        select line_number as line, finding, detail, billed_minutes, due_minutes, amount_at_stake, effect,
            source_file as file
        from marts.fct_audit_findings order by file, line, finding""",
}


def audit_file(
    file: Path, out: Path, like: Workspace | None, sources: Path | None, progress: terminal.Progress
) -> dict[str, Any]:
    with scratch_workspace(out, {UNNAMED_PEER: file}, progress, {}, like, sources) as scratch:
        build_only(scratch, ["+tag:audit", "tag:reference"], progress, "Auditing")
        with warehouse.connect(scratch) as connection:
            write_result(out / "findings.csv", connection.sql(_QUERIES["findings"]).to_arrow_reader())
            tables = {
                name: connection.sql(f"{sql} limit {MOST_ROWS + 1}").to_arrow_table() for name, sql in _QUERIES.items()
            }
            write_workbook(out / "findings.xlsx", tables)
            write_report(connection, out / "report.html", "audit", printable(file.name))
            return {
                "file": str(file),
                "lines": warehouse.value(connection, "select sum(records + refused) from raw.files"),
                "value_holds_rate": warehouse.value(
                    connection, "select bool_or(holds_rate) from intermediate.int_value_fields"
                ),
                "summary": tables["summary"].to_pylist(),
            }


def show_audit(facts: dict[str, Any], out: Path) -> None:
    findings = sum(row["lines"] for row in facts["summary"])
    terminal.say(f"{facts['file']}: {facts['lines']:,} lines, {findings:,} finding(s)")
    if facts["value_holds_rate"]:
        terminal.say("The value field holds the rate per minute, so each amount is minutes × that rate.")
    headers = ["finding", "effect", "lines", "minutes", "R$ at stake"]
    terminal.table("Findings", headers, [list(row.values()) for row in facts["summary"]])
    terminal.say(f"\nResults are in {out}")
