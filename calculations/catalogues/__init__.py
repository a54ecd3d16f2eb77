"""Data files. Every row names its origin, and proper names come in all three languages."""

import csv
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from calculations.i18n import Name

_FOLDER = Path(__file__).parent


def read_toml(name: str) -> dict[str, Any]:
    return tomllib.loads((_FOLDER / f"{name}.toml").read_text(encoding="utf-8"))


def read_csv(name: str) -> list[dict[str, str]]:
    """Rows by the header's names; lines that start with # are comments."""
    lines = (_FOLDER / f"{name}.csv").read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def name_of(row: Mapping[str, Any]) -> Name:
    return Name(row["ru"], row["uk"], row["en"])
