"""Commands that take a workspace from files to statements."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from detraf import terminal
from detraf.cli.options import JsonOption, WorkspaceOption, print_json
from detraf.workspace import Workspace

if TYPE_CHECKING:
    from detraf.pipeline import Run

app = typer.Typer()


@app.command()
def init(directory: Path) -> None:
    """Create an empty workspace, with header-only reference files."""
    workspace = Workspace(directory.resolve())
    workspace.create()
    terminal.say(
        f"Created {workspace.root}\n"
        "  1. Fill in reference/: operators, pois, number_ranges, tariffs and taxes. The rest is optional.\n"
        "  2. Put your CDR files in inbox/own/, and what a counterparty sent in inbox/<its EOT>/.\n"
        f"  3. Run: detraf run -w {directory}"
    )


@app.command()
def run(
    workspace: WorkspaceOption = None,
    full_refresh: Annotated[bool, typer.Option("--full-refresh", help="Rebuild every model from raw.")] = False,
    as_json: JsonOption = False,
) -> None:
    """Load new files, build and test the models, and write the results."""
    from detraf import pipeline

    space = Workspace.find(workspace)
    with space.locked():
        _report(space, pipeline.run(space, terminal.Progress(), full_refresh), as_json)


@app.command()
def demo(
    directory: Annotated[Path, typer.Argument(help="Where to write it.")] = Path("demo"),
    calls: Annotated[int, typer.Option(min=0, help="How many calls to invent, over three months.")] = 150_000,
    seed: Annotated[int, typer.Option(min=0, help="The same seed gives the same files.")] = 1,
    files_only: Annotated[bool, typer.Option("--files-only", help="Write the files and do not run.")] = False,
) -> None:
    """Write an invented workspace and run it."""
    from detraf.demo import run_demo, write_demo

    space, progress = Workspace(directory.resolve()), terminal.Progress()
    space.root.mkdir(parents=True, exist_ok=True)
    with space.locked():
        write_demo(space, calls, seed, progress)
        if not files_only:
            _report(space, run_demo(space, progress), as_json=False)


@app.command()
def unload(file: Path, workspace: WorkspaceOption = None) -> None:
    """Withdraw a file that was loaded by mistake. Issued statements stay as they are."""
    from detraf import warehouse
    from detraf.load.unload import unload

    space = Workspace.find(workspace)
    with space.locked(), warehouse.connect(space, write=True) as connection:
        name, moved = unload(connection, space, file)
    terminal.say(f"Withdrew {name}. `detraf run` brings the results up to date.")
    for path in moved:
        terminal.say(f"  moved out of the inbox to {path}")


def _report(space: Workspace, done: "Run", as_json: bool) -> None:
    from detraf import summary, warehouse

    with warehouse.connect(space) as connection:
        facts = summary.summarise(connection, done.notices) | {"warnings": done.warnings}
    if as_json:
        print_json(facts)
    else:
        summary.show(facts)
        terminal.say(f"\nResults are in {space.out}")
