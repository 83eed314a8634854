"""Writes what the marts hold to files."""
