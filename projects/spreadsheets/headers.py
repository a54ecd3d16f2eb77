"""Finds a table's header under its title lines, and the rows below it."""

import re
from collections.abc import Callable, Iterator

from django.utils.translation import gettext as _

from projects.spreadsheets import Cells, Row

_TITLE_LINES = 30


def folded(text: str) -> str:
    """A heading, name or option without the differences that people do not mean."""
    return "".join(re.findall(r"[^\W_]|[№#]", text.casefold().replace("ё", "е")))


def find_header(cells: Cells, known: Callable[[str], bool]) -> int | None:
    """The place of the first line with the most known headings."""
    counts = [sum(map(known, row)) for row in cells[:_TITLE_LINES]]
    return counts.index(max(counts)) if any(counts) else None


def body(cells: Cells, header: int) -> Iterator[Row]:
    """The rows with data, as wide as the header. A header repeated at a page break is skipped."""
    width = len(cells[header])
    for line, texts in enumerate(cells[header + 1 :], header + 2):
        if texts and texts != cells[header]:
            row = Row(line, (texts + [""] * width)[:width])
            if len(texts) > width:
                row.problems.append(
                    _(
                        "The line has more cells than the header. If commas separate the cells, a decimal comma "
                        "splits a number in two: save the file with semicolons or as XLSX."
                    )
                )
            yield row
