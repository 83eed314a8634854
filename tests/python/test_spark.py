"""The demo on both engines: built, given a late file and relieved of another, and built again."""

import duckdb
import pytest

from harness import Space, cdr, detraf
from small_world import all_marts

pytestmark = pytest.mark.spark


def published(space):
    with duckdb.connect(space.path / "out/marts.duckdb", read_only=True) as copy:
        return {
            name: copy.execute(f"from {name} order by all").fetchall()
            for (name,) in copy.execute("show tables").fetchall()
        }


def assert_same(duck, spark):
    assert spark.exports() == duck.exports()
    pack = "out/202610/contestacao_detraf_912_901/amostra_cdrs.txt"
    assert (spark.path / pack).read_bytes() == (duck.path / pack).read_bytes()
    ours, theirs = all_marts(duck), all_marts(spark)
    assert ours.keys() == theirs.keys()
    assert len(ours["fct_match_pairs"]) > 1000
    for name in ours:
        assert theirs[name] == ours[name], name
    assert published(spark) == published(duck)


def test_both_engines_give_the_same_files_pairs_and_marts(tmp_path):
    spaces = [Space(tmp_path / target) for target in ("duckdb", "spark")]
    for space in spaces:
        for folder in ("inbox/own", "inbox", "reference"):
            (space.path / folder).rmdir()
        detraf("demo", space.path, "--calls", 30_000, "--target", space.path.name)
    assert_same(*spaces)
    before = spaces[0].exports()

    late = [
        cdr("1131000901", "11982000901", "2026-09-20 10:00:00", 600, "SPO1 CARN"),
        cdr("1131000902", "11982000902", "2026-10-20 10:00:00", 600, "SPO1 CARN"),
        cdr("1131000903", "11982000903", "2026-12-01 10:00:00", 600, "O'x\\y"),
    ]
    for space in spaces:
        space.inbox("own/late.txt", late)
        space.command("unload", "own/cdrs_202611.txt")  # whole partitions become empty
        space.run("--target", space.path.name)
    assert spaces[0].exports() != before
    assert_same(*spaces)
    assert "2.2.1.10" in spaces[1].command("explain", "own/late.txt:1").stdout
