"""Decides how much of the dbt project a run must build, and on which engine."""

from contextlib import nullcontext

from detraf import project, spark, warehouse
from detraf.build import Build, run_dbt
from detraf.terminal import Progress
from detraf.workspace import Workspace

_ONE_OF_EACH_SCHEMA = (
    ("seeds", "scenarios"),
    ("staging", "stg_cdrs"),
    ("intermediate", "int_calls"),
    ("marts", "fct_charges"),
)


def target_of(workspace: Workspace) -> str:
    return str(workspace.recall("build").get("target", "duckdb"))


def _parts_in_use(connection: warehouse.Connection) -> list[str]:
    """Those that have input, or were built before and so must be kept up to date."""
    files = warehouse.rows(connection, "from raw.reference_files")
    filled = {project.seeds().get(file["table_name"], {}).get("folder") for file in files if file["records"]}
    if warehouse.value(connection, "select count(*) from raw.files where kind = 'retail_call'"):
        filled.add("retail")
    if all(file["table_name"] != "operators" for file in files):  # the invented seeds apply
        filled |= {"transport", "retail"}
    if warehouse.value(connection, "select count(*) from raw.files where kind = 'cdr' and party != 'own'"):
        filled |= {"match", "audit"}
    return [
        part
        for part, mart in project.optional_parts().items()
        if part in filled or warehouse.has_table(connection, "marts", mart)
    ]


def build(workspace: Workspace, progress: Progress, full_refresh: bool = False, target: str | None = None) -> Build:
    target, last = target or target_of(workspace), workspace.recall("build")
    with warehouse.connect(workspace) as connection:
        is_current = warehouse.passed_build(connection) is not None
        is_intact = target == "spark" or all(warehouse.has_table(connection, *name) for name in _ONE_OF_EACH_SCHEMA)
        parts = _parts_in_use(connection)
    code = [project.fingerprint("models", "macros", "seeds", "tests"), target, "transport" in parts]
    arguments = ["build", "--target", target]
    for part in project.optional_parts().keys() - parts:
        arguments += ["--exclude", f"tag:{part}"]
    if full_refresh or last.get("code") != code or not is_intact:
        arguments.append("--full-refresh")
        last = {}
    elif last.get("parts") != parts:
        pass  # the match, the audit and retail only add models
    elif is_current:
        return Build(warnings=last["warnings"])
    elif last["passed"]:  # seeds and views change only with the code
        arguments += ["--select", "resource_type:test", "config.materialized:table", "config.materialized:incremental"]

    workspace.remember("build", last | {"target": target, "passed": False})
    with spark.session(workspace) if target == "spark" else nullcontext():
        if target == "spark":
            with progress.task("Landing Parquet"), warehouse.connect(workspace, write=True) as connection:
                connection.execute("drop table if exists intermediate.passed_build")
                spark.land(connection, workspace)
        done = run_dbt(workspace, arguments, progress)
        if target == "spark":
            with progress.task("Copying the results"), warehouse.connect(workspace, write=True) as connection:
                spark.bring_back(connection, workspace)
    workspace.remember(
        "build", {"code": code, "parts": parts, "target": target, "passed": True, "warnings": done.warnings}
    )
    return done
