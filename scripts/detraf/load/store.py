"""Streams a document's batches into a raw table."""

from collections.abc import Callable, Iterator
from itertools import chain

import duckdb
import pyarrow as pa

from detraf import project
from detraf.errors import UnreadableFileError
from detraf.load.reader import Document
from detraf.warehouse import Connection


def store(
    connection: Connection,
    document: Document,
    table: str,
    load_id: int | None = None,
    on_batch: Callable[[], None] = lambda: None,
) -> pa.Table:
    """Returns the lines that are not records."""
    unread: list[pa.Table] = []
    failures: list[BaseException] = []
    batches = document.batches()
    first = next(batches)

    def records() -> Iterator[pa.RecordBatch]:
        # DuckDB pulls these from its own threads, and would turn our exception into one of its own.
        try:
            for batch in chain([first], batches):
                unread.append(batch.unread)
                on_batch()
                yield from batch.records.to_batches()
        except Exception as error:
            failures.append(error)

    columns = [f'"{name}"' for name in project.raw_tables()[table] if name in first.records.schema.names]
    if load_id is not None:
        columns.append(f"{load_id} as load_id")
    connection.register("incoming", pa.RecordBatchReader.from_batches(first.records.schema, records()))
    connection.execute("set preserve_insertion_order = false")  # each row has its line number, and this is quicker
    try:
        connection.execute(f"insert into raw.{table} by name select {', '.join(columns)} from incoming")
    except duckdb.ConversionException as error:
        raise UnreadableFileError(f"a value is too large for its column ({error})") from error
    connection.execute("reset preserve_insertion_order")
    connection.unregister("incoming")
    if failures:
        raise failures[0]
    return pa.concat_tables(unread)
