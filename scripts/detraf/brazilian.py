"""Numbers, dates and words as they are written in Brazil."""

import tomllib
from datetime import date
from decimal import Decimal
from pathlib import Path


def number(value: Decimal | int, decimals: int = 2) -> str:
    return f"{Decimal(value):,.{decimals}f}".translate(str.maketrans(",.", ".,"))


def reais(value: Decimal) -> str:
    return f"R$ {number(value)}"


def day(value: date) -> str:
    return f"{value:%d/%m/%Y}"


def month(period: int) -> str:
    return f"{period % 100:02}/{period // 100}"


def words() -> dict[str, str]:
    return tomllib.loads(Path(__file__).with_name("portuguese.toml").read_text(encoding="utf-8"))
