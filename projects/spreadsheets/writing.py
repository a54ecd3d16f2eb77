"""Writes rows as CSV or XLSX. Numbers stay numbers, and a user's text stays text."""

import csv
import io
import re
from collections.abc import Sequence

from django.http import Http404, HttpResponse

from calculations.inputs.numbers import number_text
from calculations.inputs.reading import clean_text
from projects.rendering import download
from projects.spreadsheets import unmistakable

Value = str | float | None
_TAKEN_FOR_NUMBER_OR_DATE = re.compile(r"0\d+|\d{12,}|\d+(?:[-./:,eE]\d+)+")


def table_download(rows: Sequence[Sequence[Value]], title: str, kind: str) -> HttpResponse:
    if kind not in ("csv", "xlsx"):
        raise Http404
    return download(write_csv(rows) if kind == "csv" else write_xlsx(rows), title, kind)


def write_csv(rows: Sequence[Sequence[Value]]) -> bytes:
    """As Excel with Russian or Ukrainian settings reads it: a byte-order mark, semicolons and decimal commas."""
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows([_csv_cell(value) for value in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _csv_cell(value: Value) -> str:
    if not isinstance(value, str):
        return "" if value is None else unmistakable(number_text(value, "ru"))
    text = " ".join(clean_text(value).split())
    if _TAKEN_FOR_NUMBER_OR_DATE.fullmatch(text):
        return f'="{text}"'
    return f"'{text}" if text.startswith(tuple("=+-@'")) else text


def write_xlsx(rows: Sequence[Sequence[Value]]) -> bytes:
    from openpyxl import Workbook  # Slow to import, and few requests need it.
    from openpyxl.styles import Alignment, Font

    book = Workbook()
    sheet = book.worksheets[0]
    for line, row in enumerate(rows, 1):
        for place, value in enumerate(row, 1):
            cell = sheet.cell(line, place, clean_text(value) if isinstance(value, str) else value)
            if isinstance(value, str):
                cell.data_type, cell.number_format = "s", "@"
    for column in sheet.iter_cols():
        column[0].font, column[0].alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
        widest = max(len(str(cell.value or "")) for cell in column)
        sheet.column_dimensions[column[0].coordinate[:-1]].width = min(widest, 34) + 3
    sheet.freeze_panes = "A2"
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
