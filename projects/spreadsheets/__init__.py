"""Tables as CSV and XLSX: read as people save them, and written so that Excel opens them."""

import re
from dataclasses import dataclass, field
from typing import Generic, TypeVar

Entry = TypeVar("Entry")
Cells = list[list[str]]

LARGEST_TABLE = 2 * 1024 * 1024
LARGEST_UNPACKED = 20 * 1024 * 1024
# A small workbook of empty cells would take 80 times its unpacked size in memory.
MOST_XML_TAGS = 400_000
MOST_ROWS = 2000
MOST_COLUMNS = 100
LONGEST_CELL = 500
# 80,000 is eighty or eighty thousand, by the settings of the spreadsheet that wrote it.
MAYBE_THOUSANDS = re.compile(r"-?[1-9][0-9]{0,2}[.,][0-9]{3}")


def unmistakable(number: str) -> str:
    """A decimal number, with a zero added if it could be read as thousands."""
    return f"{number}0" if MAYBE_THOUSANDS.fullmatch(number) else number


class TableError(Exception):
    """The table cannot be read at all. The message is for the user."""


@dataclass
class Row:
    """`line` counts from 1, as a spreadsheet does."""

    line: int
    cells: list[str]
    problems: list[str] = field(default_factory=list)


@dataclass
class Preview(Generic[Entry]):
    """What an import would do. `entries` are complete only when no row has a problem."""

    header: list[str]
    rows: list[Row] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @property
    def bad_rows(self) -> list[Row]:
        return [row for row in self.rows if row.problems]
