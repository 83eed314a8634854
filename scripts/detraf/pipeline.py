"""The steps of a run: load, build and test, export."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date

from detraf import project, warehouse
from detraf.build import Build, run_dbt
from detraf.errors import DetrafError
from detraf.history import timed
from detraf.load.hashing import Hashes, signature
from detraf.load.inbox import Notice, files_in, load_inbox
from detraf.load.reference import formats_of, load_reference
from detraf.terminal import Progress
from detraf.workspace import Workspace

_OPTIONAL_PARTS = {"transport": "stg_transport_contracts", "retail": "stg_retail_calls"}
_ONE_OF_EACH_SCHEMA = (
    ("seeds", "scenarios"),
    ("staging", "stg_cdrs"),
    ("intermediate", "int_calls"),
    ("marts", "fct_charges"),
)


@dataclass
class Run:
    notices: list[Notice] = field(default_factory=list)
    seconds: dict[str, float] = field(default_factory=dict)
    seconds_by_node: dict[str, float] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)


def load(workspace: Workspace, progress: Progress) -> list[Notice]:
    hashes = Hashes(workspace)
    with warehouse.connect(workspace, write=True) as connection:
        with progress.task("Loading reference data"):
            notices = load_reference(connection, workspace, hashes)
        notices += load_inbox(connection, workspace, hashes, formats_of(connection, workspace), progress)
    hashes.save()
    return notices


def _parts_in_use(connection: warehouse.Connection) -> list[str]:
    """Of transport and retail, those that have input, or were built before and so must be kept up to date."""
    filled = {row["table_name"] for row in warehouse.rows(connection, "from raw.reference_files where records > 0")}
    has_operators = warehouse.value(
        connection, "select count(*) from raw.reference_files where table_name = 'operators'"
    )
    has_sample = warehouse.value(connection, "select count(*) from raw.files where kind = 'retail_call'")
    return [
        part
        for part, model in _OPTIONAL_PARTS.items()
        if not has_operators  # the seeds stand in for every table
        or any(project.seeds()[table]["folder"] == part for table in filled & project.seeds().keys())
        or (part == "retail" and has_sample)
        or warehouse.has_table(connection, "staging", model)
    ]


def build(workspace: Workspace, progress: Progress, full_refresh: bool = False) -> Build:
    with warehouse.connect(workspace) as connection:
        is_current = warehouse.passed_build(connection) is not None
        is_intact = all(warehouse.has_table(connection, *name) for name in _ONE_OF_EACH_SCHEMA)
        parts = _parts_in_use(connection)
    code, last = [project.fingerprint("models", "macros", "seeds", "tests"), *parts], workspace.recall("build")
    arguments = [
        "build",
    ]
    for part in _OPTIONAL_PARTS.keys() - parts:
        arguments += ["--exclude", f"tag:{part}"]
    if full_refresh or last.get("code") != code or not is_intact:
        arguments.append("--full-refresh")
    elif is_current:
        return Build(warnings=last["warnings"])
    elif last["passed"]:  # seeds and views change only with the code
        arguments += ["--select", "resource_type:test", "config.materialized:table", "config.materialized:incremental"]
    workspace.remember("build", {} if "--full-refresh" in arguments else last | {"passed": False})
    done = run_dbt(workspace, arguments, progress)
    workspace.remember("build", {"code": code, "passed": True, "warnings": done.warnings})
    return done


@contextmanager
def tested_marts(workspace: Workspace, *, write: bool = False) -> Iterator[warehouse.Connection]:
    with warehouse.connect(workspace, write=write) as connection:
        if warehouse.passed_build(connection) is None:
            raise DetrafError(
                "The marts are not from a whole build whose tests passed, or files were loaded since. "
                "Run `detraf run` or `dbt build` first."
            )
        yield connection


def refresh(workspace: Workspace, progress: Progress, full_refresh: bool = False, done: Run | None = None) -> Run:
    done = done or Run()
    with timed(done.seconds, "load"):
        done.notices += [notice for notice in load(workspace, progress) if notice not in done.notices]
    with timed(done.seconds, "build"):
        built = build(workspace, progress, full_refresh)
    done.seconds_by_node |= built.seconds_by_node
    done.warnings += [warning for warning in built.warnings if warning not in done.warnings]
    return done


def export(workspace: Workspace, progress: Progress) -> None:
    """Does nothing if the files of this very build are still as it wrote them."""
    with tested_marts(workspace) as connection:
        build_id, last = warehouse.passed_build(connection), workspace.recall("export")
        if last.get("build") == build_id and last["files"].items() <= _exported(workspace).items():
            return
        from detraf.export.publish import publish
        from detraf.export.retail import export_retail
        from detraf.export.statements import export_statements
        from detraf.report import write_report

        with progress.task("Writing the results"):
            export_statements(connection, workspace)
            export_retail(connection, workspace)
            write_report(connection, workspace.out / "report.html", "workspace")
            publish(connection, workspace)
    workspace.remember("export", {"build": build_id, "files": _exported(workspace)})


def _exported(workspace: Workspace) -> dict[str, list[int]]:
    return {
        path.relative_to(workspace.out).as_posix(): signature(path) for path in files_in(workspace.out) if path.exists()
    }


def run(workspace: Workspace, progress: Progress, full_refresh: bool = False, done: Run | None = None) -> Run:
    done = refresh(workspace, progress, full_refresh, done)
    with timed(done.seconds, "export"):
        export(workspace, progress)
    return done


def freeze(
    workspace: Workspace, period: int, day: date, progress: Progress, is_first: bool = False, done: Run | None = None
) -> Run:
    """Brings the marts up to date and freezes the period. They are out of date again afterwards."""
    from detraf import issuing
    from detraf.export.statements import statement_files

    with warehouse.connect(workspace, write=True) as connection:
        if is_first:
            issuing.start_at(connection, period, day)
        issuing.check_order(connection, period)
    done = refresh(workspace, progress, done=done)
    with tested_marts(workspace, write=True) as connection:
        issuing.check_nothing_earlier(connection, period)
        statement_files(connection, workspace)  # what cannot be written must not be frozen
        done.warnings += issuing.warnings_for(connection, period, day)
        issuing.freeze(connection, period, day)
    return done


def issue(workspace: Workspace, period: int, day: date, progress: Progress, is_first: bool = False) -> Run:
    return run(workspace, progress, done=freeze(workspace, period, day, progress, is_first))
