"""`python -m benchmarks [--calls N] [PART ...]` prints a table, and keeps every figure in bench/results.json."""

import json
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import asdict, dataclass, field
from datetime import date
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from benchmarks import baselines, traffic
from detraf.demo import start_workspace
from detraf.workspace import Workspace

# A shared machine's speed drifts, so the shorter works are repeated, each round beside a yardstick of its own.
ROUNDS = 3


class Part(StrEnum):
    run = "run"
    national = "national"
    match = "match"
    crowds = "crowds"
    scale = "scale"


@dataclass
class Figure:
    work: str
    seconds: float
    peak_gib: float
    seconds_by_step: dict[str, float] = field(default_factory=dict)
    seconds_by_node: dict[str, float] = field(default_factory=dict)


def apart(work: Callable[..., None], *arguments: object) -> None:
    """In a process of its own, since a child's peak memory counts that of its parent."""
    with ProcessPoolExecutor(1) as pool:
        pool.submit(work, *arguments).result()


class Bench:
    def __init__(self, folder: Path, calls: int) -> None:
        self.folder, self.calls = folder, calls
        self.figures: list[Figure] = []
        self.ours, self.theirs = folder / "ours.txt", folder / "theirs.txt"

    def measure(self, work: str, *command: object, against: Figure | None = None, target: str = "") -> Figure:
        """Runs a Python module as a whole process."""
        started = time.perf_counter()
        with (self.folder / "output.txt").open("w") as output:
            process = subprocess.Popen([sys.executable, "-m", *map(str, command)], stdout=output)
            _, status, usage = os.wait4(process.pid, 0)
        if status:
            sys.exit(f"{work} failed")
        peak = usage.ru_maxrss / 2 ** (30 if sys.platform == "darwin" else 20)
        figure = Figure(work, round(time.perf_counter() - started, 1), round(peak, 2))
        if "--json" in command:
            summary = json.loads((self.folder / "output.txt").read_text())
            figure.seconds_by_step, figure.seconds_by_node = summary.get("seconds", {}), summary["seconds_by_node"]
        ratio = f"{figure.seconds / against.seconds:.2f} × {against.work}" if against else ""
        slowest = sorted(figure.seconds_by_node.items(), key=lambda node: -node[1])[:4]
        profile = ", ".join(f"{name} {seconds:.1f}" for name, seconds in [*figure.seconds_by_step.items(), *slowest])
        print(f"| {work} | {figure.seconds} | {figure.peak_gib} | {ratio} | {target} | {profile} |", flush=True)
        self.figures.append(figure)
        (self.folder / "results.json").write_text(json.dumps([asdict(it) for it in self.figures], indent=1))
        return figure

    def workspace(self, cdrs: Path) -> Path:
        space = Workspace(self.folder / "workspace")
        space.root.mkdir(exist_ok=True)
        start_workspace(space, ("operator",))
        (space.inbox / "own/month.txt").hardlink_to(cdrs)
        return space.root

    def run(self, work: str, space: Path, against: Figure | None = None, target: str = "") -> Figure:
        return self.measure(work, "detraf", "run", "-w", space, "--json", against=against, target=target)

    def yardstick(self) -> Figure:
        (database := self.folder / "yardstick.duckdb").unlink(missing_ok=True)
        return self.measure("yardstick", "benchmarks.baselines", "yardstick", self.ours, database)

    def month(self, yardstick: Figure) -> None:
        self.measure("load", "detraf", "load", "-w", self.workspace(self.ours), against=yardstick, target="0.75")
        space = self.workspace(self.ours)
        self.month_and_day("run", space, yardstick)
        self.run("nothing new", space, target="2 s")

    def month_and_day(self, name: str, space: Path, yardstick: Figure) -> None:
        whole = self.run(name, space, yardstick, "4")
        apart(traffic.write_days, space / "inbox/own/day.txt", {date(2026, 11, 3): self.calls // 31})
        self.run("one more day", space, whole, "0.33")

    def match(self, work: str, ours: Path, theirs: Path, against: Figure | None = None, target: str = "") -> Figure:
        command = ("detraf", "match", ours, theirs, "--out", self.folder / "match", "--json")
        return self.measure(work, *command, against=against, target=target)

    def crowds(self) -> None:
        files = self.folder / "day_ours.txt", self.folder / "day_theirs.txt"
        apart(traffic.write_days, files[0], {date(2026, 10, 1): 150_000}, files[1])
        for _ in range(ROUNDS):
            self.match("match 150,000 a side", *files, target="20 s")
        for name, change in (("one 0800", traffic.to_one_freephone_number), ("a dialler", traffic.from_a_dialler)):
            smaller = None
            for count in (50_000, 200_000):
                apart(traffic.write_days, files[0], {date(2026, 10, 1): count}, files[1], change)
                smaller = self.match(f"{name}, {count:,}", *files, smaller, "4" if smaller else "")

    def scale(self) -> None:
        smaller = None
        for calls in (self.calls * 3 // 10, self.calls * 3):
            apart(traffic.write_days, self.folder / "scale.txt", traffic.month_of(calls))
            smaller = self.run(
                f"run of {calls:,}", self.workspace(self.folder / "scale.txt"), smaller, "11" if smaller else ""
            )
            (self.folder / "scale.txt").unlink()


def main(
    parts: Annotated[list[Part] | None, typer.Argument()] = None, calls: int = 10_000_000, keep: bool = False
) -> None:
    bench, chosen = Bench(Path("bench").resolve(), calls), parts or list(Part)
    bench.folder.mkdir(exist_ok=True)
    apart(traffic.write_days, bench.ours, traffic.month_of(calls), bench.theirs if Part.match in chosen else None)
    print(f"{calls:,} calls, {os.cpu_count()} cores\n")
    print("| Work | Seconds | Peak GiB | Ratio | Target | Where the time goes |\n|---|---|---|---|---|---|")
    bench.measure(f"plain Python, first {baselines.PYTHON_LINES:,}", "benchmarks.baselines", "python", bench.ours)
    # This also leaves the parsed project and the charting library in the user's cache, as any earlier run does.
    apart(traffic.write_days, bench.folder / "few.txt", {date(2026, 10, 1): 100})
    bench.run("first run, 100 calls", bench.workspace(bench.folder / "few.txt"))
    bench.run("run, 100 calls", bench.workspace(bench.folder / "few.txt"))
    yardsticks = []
    for _ in range(ROUNDS):
        yardsticks.append(bench.yardstick())
        if Part.run in chosen:
            bench.month(yardsticks[-1])
    yardstick = sorted(yardsticks, key=lambda figure: figure.seconds)[ROUNDS // 2]
    if Part.national in chosen:
        space = bench.workspace(bench.ours)
        apart(traffic.write_national_tables, space / "reference")
        bench.month_and_day("run with national tables", space, yardstick)
    if Part.match in chosen:
        bench.match("match", bench.ours, bench.theirs, yardstick, "8")
    if Part.crowds in chosen:
        bench.crowds()
    if Part.scale in chosen:
        bench.scale()
    for path in () if keep else bench.folder.iterdir():
        if path.name != "results.json":
            shutil.rmtree(path) if path.is_dir() else path.unlink()


if __name__ == "__main__":
    typer.run(main)
