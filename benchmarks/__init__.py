"""Measures detraf's commands against a yardstick, in one run. See docs/performance.md."""
