"""Loads each new file of the inbox, in one transaction and once only."""

import os
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from detraf import warehouse
from detraf.errors import UnreadableFileError
from detraf.layouts import Layout
from detraf.load import hashing
from detraf.load.sources import is_clutter
from detraf.terminal import Progress
from detraf.warehouse import Connection
from detraf.workspace import Workspace

if TYPE_CHECKING:
    from detraf.load.reader import Document

_TABLES = {"cdr": "cdrs", "statement": "statement_lines", "daily_report": "statement_lines"}


@dataclass(frozen=True)
class Notice:
    """What happened to one file: loaded, repeated, refused, ignored or lines refused."""

    file: str
    status: str
    detail: str


@dataclass(frozen=True)
class Arrival:
    path: Path
    name: str
    party: str


def files_in(folder: Path) -> list[Path]:
    found = (Path(parent, name) for parent, _, names in os.walk(folder, followlinks=True) for name in names)
    return sorted(
        path
        for path in found
        if not is_clutter(path.relative_to(folder).as_posix()) and (path.is_file() or not path.exists())
    )


def printable(name: str) -> str:
    """A file name need not be valid UTF-8, but what we store must be."""
    try:
        return os.fsencode(name).decode()
    except UnicodeDecodeError:
        return os.fsencode(name).decode("latin-1")


def load_inbox(
    connection: Connection, workspace: Workspace, hashes: hashing.Hashes, layouts: Sequence[Layout], progress: Progress
) -> list[Notice]:
    notices: list[Notice] = []
    for path in sorted(files_in(workspace.inbox), key=lambda path: _turn(workspace, path)):
        name = printable(path.relative_to(workspace.inbox).as_posix())
        try:
            arrival = Arrival(path, name, _party(name))
            before = hashing.signature(path)
            digest = hashes.of(path)
            known = warehouse.rows(
                connection,
                "select path from raw.files where party = ? and content_hash = ?"
                " and load_id not in (select load_id from raw.withdrawals where reason = 'unloaded')",
                [arrival.party, digest],
            )
            if not known:
                notices += load_file(connection, arrival, digest, before, layouts, progress)
            elif name not in {row["path"] for row in known}:
                notices.append(Notice(name, "repeated", f"same content as {known[0]['path']}, which is loaded"))
        except UnreadableFileError as error:
            notices.append(Notice(name, "refused", str(error)))
    return notices


def _turn(workspace: Workspace, path: Path) -> tuple[bool, int]:
    """Our files go by name. A counterparty's go by age, since its later statement replaces the earlier one."""
    is_theirs = path.relative_to(workspace.inbox).parts[0].lower() != "own"
    return is_theirs, path.lstat().st_mtime_ns if is_theirs else 0


def _party(name: str) -> str:
    folder, inside, _ = name.partition("/")
    if inside and folder.lower() == "own":
        return "own"
    if inside and re.fullmatch("[0-9A-Za-z]{3}|[0-9]{1,2}", folder):
        return folder.upper().zfill(3)
    raise UnreadableFileError("move it to inbox/own, or to inbox/<EOT> if a counterparty sent it")


def load_file(
    connection: Connection,
    arrival: Arrival,
    digest: str,
    before: list[int],
    layouts: Sequence[Layout],
    progress: Progress,
) -> list[Notice]:
    """`before` is the file's signature from before it was hashed."""
    from detraf.load import reader

    notices: list[Notice] = []
    with (
        reader.opened(arrival.path, layouts) as (members, position),
        progress.task(f"Loading {arrival.name}", before[0]) as advance,
        warehouse.changing_raw(connection),
    ):
        for member, recognise in members:
            name = f"{arrival.name}/{member}" if member else arrival.name
            try:
                document = recognise()
            except UnreadableFileError as error:
                if not member:
                    raise
                notices.append(Notice(name, "refused", str(error)))
                continue
            _store(connection, arrival, name, digest, before[0], document, lambda: advance(position()))
            refused = f", {document.refused:,} refused" if document.refused else ""
            notices.append(Notice(name, "loaded", f"{document.layout.name}, {document.records:,} records{refused}"))
        if not notices:
            raise UnreadableFileError("it is empty")
        if hashing.signature(arrival.path) != before:
            raise UnreadableFileError("it is still being written; the next run will take it")
    return notices


def _store(
    connection: Connection,
    arrival: Arrival,
    name: str,
    digest: str,
    size: int,
    document: "Document",
    on_batch: Callable[[], None],
) -> None:
    from detraf.load.store import store

    load_id = warehouse.value(connection, "select coalesce(max(load_id), 0) + 1 from raw.files")
    unread = store(connection, document, _TABLES[document.layout.kind], load_id, on_batch)
    connection.register("unread", unread)
    connection.execute("insert into raw.unread_lines by name select *, ? as load_id from unread", [load_id])
    connection.unregister("unread")
    warehouse.insert(
        connection,
        "files",
        load_id=load_id,
        party=arrival.party,
        path=arrival.name,
        source_file=name,
        content_hash=digest,
        size_bytes=size,
        layout=document.layout.name,
        kind=document.layout.kind,
        lines=document.records + document.refused + document.skipped,
        records=document.records,
        refused=document.refused,
        skipped=document.skipped,
        loaded_at=warehouse.now(),
    )
