"""Options and output that several commands share."""

import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

WorkspaceOption = Annotated[
    Path | None,
    typer.Option("--workspace", "-w", help="The workspace. Default: DETRAF_WORKSPACE, else this folder."),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print one JSON object instead of tables.")]


class CdrLayout(StrEnum):
    standard = "129"
    current = "153"


CdrLayoutOption = Annotated[CdrLayout, typer.Option("--layout", help="Columns of the CDR exchange layout.")]


def period(text: str) -> int:
    from detraf.load.dates import parse_period

    try:
        return parse_period(text)
    except ValueError as error:
        raise typer.BadParameter(str(error)) from None


def eot(text: str) -> str:
    if not (text.isascii() and text.isalnum() and len(text) <= 3):
        raise typer.BadParameter(f"'{text}' is not an EOT: three letters or digits")
    return text.upper().zfill(3)


def print_json(data: Any) -> None:
    """Decimals and dates come as strings."""
    print(json.dumps(data, indent=2, default=str))
