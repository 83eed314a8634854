"""What is due, and the record of what was done."""

from datetime import date
from typing import Any

from detraf import atomic, project, terminal
from detraf.errors import DetrafError
from detraf.warehouse import Connection, rows, value
from detraf.workspace import Workspace

DUE = """
    select due_on, obligation, clause, document, reference_period, creditor_eot, debtor_eot, is_ours_to_do,
        gross_amount, is_date_assumed, amount_due
    from marts.fct_agenda where not (lapses and due_on < $1)
    order by due_on, obligation, creditor_eot, debtor_eot"""
_OPEN = """
    select counterparty_eot, operator_name, sum(open_amount) as open_amount,
        coalesce(sum(open_amount) filter (due_on < $1), 0) as overdue_amount
    from marts.fct_open_items left join marts.dim_operators on counterparty_eot = eot group by all order by 1"""
_HELD = """
    select coalesce(sum(lines), 0)::bigint from marts.fct_outcome_counts as counts
    where outcome = 'held' and counts.traffic_period = {period}"""
CONTESTABLE = f"""
    select document, traffic_period, creditor_eot, debtor_eot, presented_amount, expected_amount, disputed_percent,
        ({_HELD.format(period="gaps.traffic_period")}) as held_calls,
        case when is_tax_contestable then tax_gap end as tax_gap
    from marts.fct_contestations as gaps where (is_contestable or is_tax_contestable) and not is_presented_by_us
    order by traffic_period, creditor_eot, debtor_eot"""
LATE = """
    select status, traffic_period, reference_period, sum(calls)::bigint as calls, round(sum(net_amount), 2)
        as net_amount
    from marts.fct_late_traffic where status != 'billed_late' group by all order by traffic_period, status"""


def status(connection: Connection, day: date) -> dict[str, Any]:
    return {
        "on": day,
        "issued": rows(connection, "from marts.fct_issued_periods order by reference_period"),
        "open": rows(connection, _OPEN, [day]),
        "due": rows(connection, DUE, [day]),
        "contestable": rows(connection, CONTESTABLE),
        "late_traffic": rows(connection, LATE),
    }


def held_calls(connection: Connection, period: int) -> int:
    """They are in no expectation, so they may be the cause of a gap."""
    return int(value(connection, _HELD.format(period="?"), [period]))


def show_status(facts: dict[str, Any], show_all: bool) -> None:
    last = facts["issued"][-1] if facts["issued"] else None
    terminal.say(
        f"Last issued: {last['reference_period']}, on {last['issued_on']}" if last else "Nothing is issued yet."
    )
    terminal.table(
        "Open, R$ with taxes (positive when owed to us)",
        ["EOT", "counterparty", "open", "overdue"],
        [list(row.values()) for row in facts["open"]],
    )
    groups: dict[tuple[Any, ...], list[dict[str, Any]]] = {}
    for index, row in enumerate(facts["due"]):
        key = (row["due_on"], row["obligation"], row["reference_period"], row["is_ours_to_do"], show_all and index)
        groups.setdefault(key, []).append(row)
    for title, is_ours in (("For us to do", True), ("Awaited from counterparties", False)):
        lines = [_due_line(group, facts["on"]) for key, group in groups.items() if key[3] == is_ours]
        headers = ["due", "", "what", "clause", "period", "creditor → debtor", "R$ with taxes"]
        terminal.table(title, headers, lines, most=len(lines) if show_all else 25)
    if any(row["is_date_assumed"] for row in facts["due"]):
        terminal.say("  * counted from the deadline, until `detraf record` gives the day of presentation", "dim")
    if len(groups) < len(facts["due"]):
        terminal.say("  `detraf status --all` names each statement", "dim")
    show_disputes(facts)


def _due_line(group: list[dict[str, Any]], today: date) -> list[object]:
    first, days = group[0], (group[0]["due_on"] - today).days
    amounts = [row["amount_due"] for row in group if row["amount_due"] is not None]
    return [
        f"{first['due_on']}{'*' if any(row['is_date_assumed'] for row in group) else ''}",
        f"{-days} d late" if days < 0 else f"in {days} d" if days else "today",
        first["obligation"].replace("_", " "),
        first["clause"],
        str(first["reference_period"]),
        pair_name(first) if len(group) == 1 else f"{len(group)} statements",
        sum(amounts) if amounts else None,
    ]


def pair_name(row: dict[str, Any]) -> str:
    return f"{row['creditor_eot']} → {row['debtor_eot']}" + (" (DETRAT)" if row["document"] == "DETRAT" else "")


def show_disputes(facts: dict[str, Any]) -> None:
    terminal.table(
        "Worth contesting (`detraf contest EOT PERIOD` writes the pack)",
        ["traffic", "creditor → debtor", "presented R$", "expected R$", "gap %", "our calls held", "undue taxes R$"],
        [(str(row["traffic_period"]), pair_name(row), *list(row.values())[4:]) for row in facts["contestable"]],
    )
    terminal.table(
        "Late traffic",
        ["state", "traffic", "goes to", "charges", "net R$"],
        [
            (
                row["status"].replace("_", " "),
                str(row["traffic_period"]),
                str(row["reference_period"] or ""),
                row["calls"],
                row["net_amount"],
            )
            for row in facts["late_traffic"]
        ],
    )


def record_event(workspace: Workspace, connection: Connection, event: dict[str, object]) -> None:
    """Adds a row to a reference file of its own, so that the user's file keeps its form."""
    key = [event[name] for name in ("document", "reference_period", "creditor_eot", "debtor_eot")]
    sql = "from marts.fct_obligations where (document, reference_period, creditor_eot, debtor_eot) = (?, ?, ?, ?)"
    if not rows(connection, sql, key):
        raise DetrafError("There is no {} of {} with creditor {} and debtor {}.".format(*key))
    if str(event["event_date"]).replace("-", "")[:6] < str(event["reference_period"]):
        raise DetrafError(f"{event['event_date']} is before the statement's month, {event['reference_period']}.")
    path, columns = workspace.reference / "events.recorded.csv", project.seeds()["events"]["column_types"]
    earlier = path.read_text(encoding="utf-8").rstrip("\n") if path.exists() else ",".join(columns)
    atomic.write_text(path, f"{earlier}\n{','.join(str(event[name]) for name in columns)}\n")
