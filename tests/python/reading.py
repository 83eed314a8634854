"""Reads a file with the loader, in this process."""

from detraf import layouts
from detraf.check import Check


def read(path, known=None):
    """The facts of `detraf check`, and the records without their line numbers."""
    check = Check(path, known or list(layouts.builtin().values()))
    records = [row for table in check.records() for row in table.drop_columns("line_number").to_pylist()]
    return check.facts, records


def refusals(facts):
    return [(row["line_number"], row["field"]) for row in facts["refusals"]]
