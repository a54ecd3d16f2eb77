"""Turns an uploaded CSV or XLSX into rows of text."""

import codecs
import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import date, time, timedelta
from typing import Any

from django.utils.translation import gettext as _

from calculations.inputs.reading import clean_text
from projects.spreadsheets import (
    LARGEST_TABLE,
    LARGEST_UNPACKED,
    LONGEST_CELL,
    MOST_COLUMNS,
    MOST_ROWS,
    MOST_XML_TAGS,
    Cells,
    TableError,
    unmistakable,
)

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\xad"))
# The two ways in which a CSV keeps Excel from reading a text as a number or a formula.
_GUARDED = re.compile(r"""="([^"]*)"|'([-=+@'].*)""")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def read_table(content: bytes) -> Cells:
    """Every line of the file, empty ones too, so that messages can give line numbers. Raises `TableError`."""
    if len(content) > LARGEST_TABLE:
        raise TableError(_("The file is larger than %(size)s MB.") % {"size": LARGEST_TABLE >> 20})
    if content.startswith((b"\xd0\xcf\x11\xe0", b"%PDF", b"\x1f\x8b")):
        raise _wrong_format()
    cells = _read_workbook(content) if content.startswith(b"PK\x03\x04") else _read_text(_decode(content))
    if not any(cells):
        raise TableError(_("The file is empty."))
    return cells


def tidy(rows: Iterable[Sequence[str]]) -> Cells:
    """Cells trimmed, empty ends dropped and the limits checked."""
    cells: Cells = []
    for line, row in enumerate(rows, 1):
        texts = [" ".join(unicodedata.normalize("NFC", clean_text(cell)).translate(_INVISIBLE).split()) for cell in row]
        while texts and not texts[-1]:
            texts.pop()
        if line > MOST_ROWS and not texts:
            continue
        if line > MOST_ROWS or len(texts) > MOST_COLUMNS or any(len(text) > LONGEST_CELL for text in texts):
            message = _(
                "Line %(line)s is beyond the limits: %(rows)s lines, %(columns)s columns, %(length)s characters a cell."
            )
            raise TableError(
                message % {"line": line, "rows": MOST_ROWS, "columns": MOST_COLUMNS, "length": LONGEST_CELL}
            )
        cells.append(texts)
    return cells


def _wrong_format() -> TableError:
    return TableError(_("This is not a CSV or XLSX file that can be read. Save it as XLSX and try again."))


def _decode(content: bytes) -> str:
    marked = [encoding for mark, encoding in _MARKS if content.startswith(mark)]
    if not marked and b"\0" in content.rstrip(b"\0"):
        # Digits, separators and line ends are half zero in UTF-16, on one side or the other.
        marked = ["utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"]
    try:
        return content.decode(marked[0] if marked else "utf-8")
    except UnicodeDecodeError as error:
        text = content.decode("cp1251", errors="replace")
        if marked or not _reads_as_cyrillic(text, content):
            message = _("The file's encoding is not UTF-8, UTF-16 or Windows-1251. Save it as XLSX or as UTF-8.")
            raise TableError(message) from error
        return text


def _reads_as_cyrillic(text: str, content: bytes) -> bool:
    """Any bytes decode as Windows-1251; another code page shows in the shape of the words."""
    words = [word for word in re.findall(r"[^\W\d_]{3,}", text) if not word.isascii()]
    odd = [
        word
        for word in words
        if not re.fullmatch("[А-ЯЁЄІЇҐIа-яёєіїґi]+", word) or (word[0].islower() and word[1:].isupper())
    ]
    partly_utf8 = re.search("[А-я]{4}", content.decode("utf-8", errors="replace"))
    return "\ufffd" not in text and not partly_utf8 and len(odd) * 5 <= len(words)


def _read_text(text: str) -> Cells:
    declared = re.match(r'"?sep=(.)"?(?=[\r\n])', text)
    readings = {sign: _split(text[declared.end() :] if declared else text, sign) for sign in "\t;,|"}
    # A decimal comma also splits lines, but not the header, and seldom into equal parts.
    sign = declared[1] if declared and declared[1] in readings else max(readings, key=lambda one: _fit(readings[one]))
    for line, row in enumerate(readings[sign], 1):
        if any(sign in cell and sign in cell.partition("\n")[2] for cell in row):
            raise TableError(_("Line %(line)s has a quotation mark that is never closed.") % {"line": line})
    return tidy([_unguarded(cell) for cell in row] for row in readings[sign])


def _split(text: str, sign: str) -> Cells:
    rows: Cells = []
    try:
        for row in csv.reader(io.StringIO(text, newline=""), delimiter=sign, skipinitialspace=True):
            if any(row) or len(rows) < MOST_ROWS:
                rows.append(row)
            if len(rows) > MOST_ROWS:
                break
    except csv.Error as error:
        message = _("Line %(line)s is far too long, or has a quotation mark that is never closed.")
        raise TableError(message % {"line": len(rows) + 1}) from error
    return rows


def _fit(rows: Cells) -> tuple[int, int]:
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(widths.values(), default=0), widths.total()


def _unguarded(cell: str) -> str:
    guarded = _GUARDED.fullmatch(cell.strip())
    return (guarded[1] or guarded[2] or "") if guarded else cell


def _read_workbook(content: bytes) -> Cells:
    from openpyxl import load_workbook  # Slow to import, and few requests need it.

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(part.file_size for part in archive.infolist()) > LARGEST_UNPACKED:
                raise TableError(_("Unpacked, the file is larger than %(size)s MB.") % {"size": LARGEST_UNPACKED >> 20})
            if sum(archive.read(part).count(b"<") for part in archive.infolist()) > MOST_XML_TAGS:
                raise TableError(_("The file has far more cells than a table needs. Copy the table to a new file."))
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            sheets = {
                sheet.title: _read_sheet(sheet) for sheet in book.worksheets[:20] if sheet.sheet_state == "visible"
            }
    except TableError:
        raise
    except Exception as error:  # A damaged workbook fails in the ZIP, the XML or the library, each in its own way.
        raise _wrong_format() from error
    filled = [title for title, cells in sheets.items() if any(cells)]
    if len(filled) > 1:
        message = _("Several sheets hold data (%(sheets)s), so it is not clear which to read. Keep one.")
        raise TableError(message % {"sheets": ", ".join(filled)})
    return sheets[filled[0]] if filled else []


def _read_sheet(sheet: Any) -> Cells:
    # A sheet's stated size is often wrong, and a formatted column reaches the millionth row.
    sheet.reset_dimensions()
    rows = sheet.iter_rows(max_row=MOST_ROWS * 2, max_col=MOST_COLUMNS + 1)
    cells = tidy([_cell_text(cell) for cell in row] for row in rows)
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _cell_text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, date | time | timedelta):
        message = _("Cell %(cell)s holds a date: the spreadsheet took what was typed for one. Retype it as text.")
        raise TableError(message % {"cell": cell.coordinate})
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    shown = cell.number_format or ""
    if "%" in shown:
        return f"{value * 100:.15g} %"
    # The format 000000 is how a number keeps its leading zeros.
    return unmistakable(f"{value:.15g}").zfill(len(shown) if set(shown) == {"0"} else 0)
