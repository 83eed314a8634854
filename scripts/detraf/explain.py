"""Shows how a source line, a call or a statement line came about."""

import re
from decimal import Decimal

from detraf import terminal
from detraf.errors import DetrafError
from detraf.warehouse import Connection, Row, rows, value

_LINES_PER_LOAD = 10**10
_LINE_KEY = ("document", "creditor_eot", "debtor_eot", "reference_period", "traffic_period", "poi", "descriptor")


def explain(connection: Connection, target: str) -> None:
    if target.isdigit() and len(target) < 19:
        return _record(connection, int(target))
    name, _, line = target.replace("\\", "/").rpartition(":")
    if not line.isdigit() or len(line) > 9:
        raise DetrafError(
            "Name a line as FILE:LINE, such as own/cdrs.txt:17 or 202610/detraf_901_912.txt:2, or a call id."
        )
    files = rows(
        connection,
        "from staging.stg_files where ends_with('/' || $1, '/' || source_file) or ends_with(source_file, '/' || $1)"
        " order by load_id desc",
        [name],
    )
    if len({file["source_file"] for file in files}) > 1:
        raise DetrafError(f"{name} could be {' or '.join(file['source_file'] for file in files)}. Name the folder too.")
    if files and files[0]["kind"] == "cdr":
        sql = "select cdr_id from staging.stg_cdrs where load_id = ? and line_number = ? order by 1"
        records = rows(connection, sql, [files[0]["load_id"], int(line)])
        for record in records:
            _record(connection, record["cdr_id"])
        return None if records else _unread(connection, files[0]["load_id"], int(line))
    if files:
        return _received_line(connection, files[0], int(line))
    if found := re.search(r"(\d{6})/(\w+)(\.txt|\.csv)?$", name):
        return _statement_line(connection, int(found[1]), found[2], int(line))
    raise DetrafError(f"{name} is neither a loaded file nor a statement such as 202610/detraf_901_912.txt.")


def _show(title: str, found: list[Row]) -> None:
    """Identifiers are shown without thousands marks."""
    plain = re.compile(r"line|period|_id|caller$|callee$")
    terminal.table(
        title,
        [name.replace("_", " ") for name in found[0]] if found else [],
        [
            [str(cell) if type(cell) is int and plain.search(name) else cell for name, cell in row.items()]
            for row in found
        ],
    )


def _unread(connection: Connection, load_id: int, line: int) -> None:
    found = rows(
        connection,
        "select field, reason, text from raw.unread_lines where load_id = ? and line_number = ?",
        [load_id, line],
    )
    if not found:
        raise DetrafError(f"Line {line} of that file is blank or does not exist.")
    _show("This line is not a record", found)


def _record(connection: Connection, cdr_id: int) -> None:
    party = value(connection, "select party from staging.stg_cdrs where cdr_id = ?", [cdr_id])
    if party is None:
        return _unread(connection, *divmod(cdr_id, _LINES_PER_LOAD))
    call_id = value(connection, "select call_id from intermediate.int_cdr_links where cdr_id = ?", [cdr_id]) or cdr_id
    for title, (sql, whose) in _CALL_SECTIONS.items():
        if whose in ("any", "own" if party == "own" else "theirs"):
            _show(title, rows(connection, sql, [call_id]))
    if party == "own":
        for charge in rows(connection, _CHARGES, [call_id]):
            _charge(connection, charge)


_HEAD = """(select source_file from staging.stg_files where load_id = $1 // 10000000000) = {file}
    and {line} = $1 % 5000000000"""
_CALL_SECTIONS = {
    "Records of the call": (
        """select source_file as file, line_number as line, coalesce(link, 'whole call') as role, answered_at,
            duration_seconds as seconds, a_number as a, b_number as b, poi
        from staging.stg_cdrs left join intermediate.int_cdr_links using (cdr_id) join staging.stg_files using (load_id)
        where cdr_id in (select $1 union select cdr_id from intermediate.int_cdr_links where call_id = $1)
        order by answered_at, slice_number, cdr_id""",
        "any",
    ),
    "Operators": (
        """select caller_number as caller, routes.caller_home_eot as caller_eot, routes.caller_eot as served_by,
            callee_number as callee, routes.callee_eot, carrier_eot as carrier, own_eot as our_side, peer_eot as peer
        from intermediate.int_routed_calls join intermediate.int_route_scenarios as routes using (route_id)
        where call_id = $1""",
        "own",
    ),
    "Scenario and outcome": (
        """select call_id, scenario_id as clause, description, duration_seconds as seconds, outcome, reason
        from (select call_id, outcome, reason from intermediate.int_line_outcomes where cdr_id = $1)
        join (select call_id, route_id, duration_seconds from intermediate.int_routed_calls where call_id = $1) using (call_id)
        join intermediate.int_route_scenarios using (route_id) left join staging.stg_scenarios using (scenario_id)""",
        "own",
    ),
    "Matched with": (
        f"""select tier, ours_file, ours_line, theirs_file, theirs_line, start_gap_seconds as start_gap,
            duration_gap_seconds as duration_gap, ours_amount, theirs_amount
        from marts.fct_match_pairs where ({_HEAD.format(file="ours_file", line="ours_line")})
            or ({_HEAD.format(file="theirs_file", line="theirs_line")})""",
        "any",
    ),
    "Not matched": (
        f"""select match_id, status, cause, detail from marts.fct_match_leftovers
        where {_HEAD.format(file="source_file", line="line_number")}""",
        "any",
    ),
    "Audit": (
        f"""select finding, detail, amount_at_stake, effect from marts.fct_audit_findings
        where {_HEAD.format(file="source_file", line="line_number")}""",
        "theirs",
    ),
}
_CHARGES = "from marts.fct_charges where call_id = ? order by leg desc, tariff_type, not is_first_part"


def _charge(connection: Connection, charge: Row) -> None:
    terminal.say(
        f"\n{charge['tariff_type']}, {charge['leg']} leg: {charge['debtor_eot']} owes {charge['creditor_eot']}", "bold"
    )
    band = f", band {charge['time_band']}" if charge["time_band"] else ""
    terminal.say(f"  {charge['duration_seconds']} s are billed as {charge['billed_minutes']} min (1.3){band}")
    exact = charge["billed_minutes"] * charge["rate"]
    terminal.say(f"  {charge['billed_minutes']} × {charge['rate']} = {exact}, kept as {charge['net_amount']} (1.4)")
    for tariff in rows(
        connection,
        """select tariffs.* from intermediate.int_routed_calls join intermediate.int_priced_legs as legs using (route_id)
        join intermediate.int_tariffs as tariffs on tariffs.creditor_eot = rate_creditor_eot and tariffs.tariff_type = rate_type
            and coalesce(tariffs.debtor_eot, rate_debtor_eot) = rate_debtor_eot and legs.call_date between valid_from and valid_to
        where call_id = ? and legs.creditor_eot = ? and legs.descriptor = ? and time_band is not distinct from ?
        order by tariffs.debtor_eot limit 1""",
        [charge[name] for name in ("call_id", "creditor_eot", "descriptor", "time_band")],
    ):
        until = "" if tariff["valid_to"].year == 9999 else f" to {tariff['valid_to']}"
        terminal.say(
            f"  tariff row: of {tariff['creditor_eot']} for {tariff['debtor_eot'] or 'anyone'}, from {tariff['valid_from']}{until}"
        )
    if charge["is_balanced"]:
        terminal.say(f"  it enters the local balance settled in {charge['reference_period']} (1.7)")
    elif lines := _lines_like(connection, charge, "marts.fct_statement_records"):
        terminal.say(
            f"  statement line: {charge['reference_period']}/{lines[0]['file_name']}.txt:{lines[0]['line_number']}"
        )
        _taxes(connection, lines[0])


def _lines_like(connection: Connection, line: Row, relation: str, ending: str = "") -> list[Row]:
    condition = " and ".join(f"{name} = ?" for name in _LINE_KEY)
    return rows(
        connection,
        f"from {relation} where {condition} and rate = ? and coalesce(translate(time_band, '12', 'NR'), '') = ? {ending}",
        [*(line[name] for name in _LINE_KEY), line["rate"], (line["time_band"] or "").translate({49: "N", 50: "R"})],
    )


def _taxes(connection: Connection, line: Row) -> None:
    [part, *_] = _lines_like(
        connection, line, "(select *, rate_e6 * 0.000001 as rate from intermediate.int_statement_parts)"
    )
    shares = {name: Decimal(part[f"{name}_e5"]).scaleb(-5) for name in ("pis_cofins", "icms")}
    for name, share in shares.items():
        amount = line[f"{name}_amount"] or 0
        formula = f"{line['net_amount']} × {share} / {1 - sum(shares.values())}"
        terminal.say(f"  {name.upper().replace('_', '/')} on the line: {formula} = {amount}, cut to the centavo (1.6)")


def _statement_line(connection: Connection, period: int, name: str, number: int) -> None:
    sql = "from marts.fct_statement_records where reference_period = ? and file_name = ? and line_number = ?"
    if not (found := rows(connection, sql, [period, name, number])):
        raise DetrafError(f"There is no line {number} in {period}/{name}.")
    [line] = found
    shown = (
        "traffic_period",
        "poi",
        "descriptor",
        "time_band",
        "calls",
        "billed_minutes",
        "rate",
        "net_amount",
        "gross_amount",
    )
    _show(f"Line {number} of {period}/{name}", [{key: line[key] for key in shown}])
    if line["report_type"] == "01":
        return terminal.say(f"\nIt is the sum of the lines above it for traffic of {line['traffic_period']}.")
    if _lines_like(connection, line, "marts.fct_statement_lines")[0]["is_balance"]:
        sql = "select * exclude (traffic_period) from marts.fct_local_balances where traffic_period = $1 and (creditor_eot, debtor_eot) in (($2, $3), ($3, $2))"
        _show(
            "It bills the local balance (1.7 to 1.9), less what was issued before",
            rows(connection, sql, [line[key] for key in ("traffic_period", "creditor_eot", "debtor_eot")]),
        )
    else:
        by_clause = f"""(select {", ".join(_LINE_KEY)}, rate, time_band, scenario_id as clause, count_if(is_first_part)::bigint as calls,
            sum(billed_minutes) as minutes, sum(net_amount) as charges, arg_min(source_file || ':' || line_number, call_id) as first_call
            from marts.fct_charges group by all)"""
        groups = _lines_like(connection, line, by_clause, "order by clause")
        _show("Its charges today", [dict(list(group.items())[len(_LINE_KEY) + 2 :]) for group in groups])
        terminal.say(
            f"\n  The charges add up to {sum(group['charges'] for group in groups)}; the line has {line['net_amount']} (1.4)"
        )
    _taxes(connection, line)


def _received_line(connection: Connection, file: Row, number: int) -> None:
    found = rows(
        connection,
        """select creditor_eot, debtor_eot, traffic_period, poi, descriptor, time_band, calls, billed_minutes, rate, net_amount
        from raw.statement_lines where load_id = ? and line_number = ?""",
        [file["load_id"], number],
    )
    if not found:
        return _unread(connection, file["load_id"], number)
    _show(f"Line {number} of {file['source_file']}", found)
    sql = "select finding, stated_value, due_value from marts.fct_statement_findings where source_file = ? and line_number = ?"
    _show("Findings", rows(connection, sql, [file["source_file"], number]))
    sql = """select direction, modality, charging_type, tariff_type, time_band, presented_amount, expected_amount, volume_gap, rate_gap
        from marts.fct_statement_differences
        where level = 'time_band' and (creditor_eot, debtor_eot, traffic_period, upper(poi)) = (?, ?, ?, upper(?)) order by all"""
    _show("Presented beside expected at this POI", rows(connection, sql, list(found[0].values())[:4]))
