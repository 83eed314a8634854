"""Numbers and dates as they are written in Brazil."""

from datetime import date
from decimal import Decimal


def number(value: Decimal | int, decimals: int = 2) -> str:
    return f"{Decimal(value):,.{decimals}f}".translate(str.maketrans(",.", ".,"))


def reais(value: Decimal) -> str:
    return f"R$ {number(value)}"


def day(value: date) -> str:
    return f"{value:%d/%m/%Y}"


def month(period: int) -> str:
    return f"{period % 100:02}/{period // 100}"
