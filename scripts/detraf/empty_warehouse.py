"""A warehouse with every model built and no rows, kept in the user's cache.

Seeds and views are most of the project, and are the same everywhere. A new workspace starts from a copy.
"""

import shutil
from contextlib import suppress
from pathlib import Path

import duckdb
from platformdirs import user_cache_path

from detraf import atomic, project
from detraf.terminal import Progress
from detraf.workspace import Workspace

_KEPT = 3


def _cached() -> Path:
    return user_cache_path("detraf") / f"empty-{duckdb.__version__}-{project.fingerprint()}.duckdb"


def copy_to(path: Path) -> bool:
    """False if the cache has none."""
    try:
        shutil.copyfile(_cached(), path)
    except (FileNotFoundError, NotADirectoryError, PermissionError):
        return False
    return True


def ensure(workspace: Workspace, progress: Progress) -> None:
    """Gives a workspace that has nothing yet an empty warehouse, built there if the cache has none."""
    from detraf import planning, warehouse
    from detraf.build import run_dbt

    if copy_to(workspace.warehouse):
        return
    with warehouse.connect(workspace, write=True) as connection:
        # With an operators file, the invented seeds do not apply.
        warehouse.insert(connection, "reference_files", table_name="operators", content_hash="empty", records=0)
    run_dbt(workspace, ["build", "--target", "duckdb", "--threads", "2"], progress, "Preparing the models, this once")
    with warehouse.connect(workspace, write=True) as connection:
        planning.note_plan(connection, planning.plan_of(connection, "duckdb"), {})
    with suppress(OSError):
        with atomic.replacing(_cached(), unique=True) as partial:
            shutil.copyfile(workspace.warehouse, partial)
        for old in sorted(_cached().parent.glob("empty-*.duckdb"), key=lambda path: path.stat().st_mtime)[:-_KEPT]:
            old.unlink()
