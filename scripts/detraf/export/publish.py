"""Publishes the aggregate marts for BI. Readers keep the copy that they opened, and never block a run."""

from collections.abc import Iterator
from contextlib import ExitStack

import duckdb
import pyarrow.parquet as pq

from detraf import atomic, project, warehouse
from detraf.warehouse import Connection
from detraf.workspace import Workspace


def _comments(mart: str) -> Iterator[str]:
    description, columns = project.mart_descriptions(mart)
    texts = {f"table {mart}": description} | {f'column {mart}."{name}"': text for name, text in columns.items()}
    for target, text in texts.items():
        yield f"comment on {target} is {duckdb.ConstantExpression(text)}"


def publish(connection: Connection, workspace: Workspace) -> None:
    built = warehouse.built_marts(connection)
    names = [name for name in project.published_marts() if name in built]
    tables = {name: connection.sql(f"from marts.{name} order by all").to_arrow_table() for name in names}
    # A plain `dbt build` creates the optional parts even without input. The copy is the same either way.
    for part in project.optional_parts():
        marts = [name for name in tables if name.startswith(f"fct_{part}_")]
        if not any(tables[name].num_rows for name in marts):
            tables = {name: table for name, table in tables.items() if name not in marts}
    folder = workspace.out / "marts"
    # Every file is written before the first takes its place.
    with ExitStack() as pending:
        hidden = pending.enter_context(atomic.replacing(workspace.out / "marts.duckdb"))
        hidden.with_name(hidden.name + ".wal").unlink(missing_ok=True)
        # The oldest storage format, since BI drivers lag behind DuckDB.
        with (
            duckdb.connect(hidden, config={"storage_compatibility_version": "v1.0.0"}) as copy,
            warehouse.transaction(copy),
        ):
            for name, table in tables.items():
                pq.write_table(table, pending.enter_context(atomic.replacing(folder / f"{name}.parquet")))
                copy.register("mart", table)
                copy.execute(f"create table {name} as from mart")
                copy.unregister("mart")
                copy.execute(";".join(_comments(name)))
    for path in folder.glob("*.parquet"):
        if path.stem not in tables and path.stem.startswith(("fct_", "dim_")):
            path.unlink()
