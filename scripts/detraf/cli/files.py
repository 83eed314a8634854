"""Commands that work on files, with no workspace."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from detraf.cli.options import JsonOption, print_json
from detraf.errors import DetrafError, UnreadableFileError

app = typer.Typer()


@app.command()
def check(
    file: Path,
    as_json: JsonOption = False,
    records: Annotated[bool, typer.Option("--records", help="Print the records as CSV.")] = False,
) -> None:
    """Read one file and show its layout, counts, totals and refused lines."""
    from itertools import chain

    from detraf import layouts, terminal
    from detraf.check import Check
    from detraf.export.delimited import result_csv
    from detraf.load.reader import describe

    checking = Check(file, list(layouts.builtin().values()))
    try:
        tables = checking.records()
        first = next(tables)
        if records:
            alike = (table for table in chain([first], tables) if table.schema == first.schema)
            sys.stdout.buffer.writelines(result_csv(first.column_names, alike))
        for _ in tables:
            pass
    except UnreadableFileError as error:
        raise DetrafError(f"{file} is refused: {error}") from error
    if records:
        for refusal in checking.facts["refusals"]:
            terminal.say(f"{file}, {describe(refusal)}", stderr=True)
    elif as_json:
        print_json(checking.facts)
    else:
        checking.show()
