import io
import random
import zipfile
from datetime import date

import pytest
from openpyxl import Workbook, load_workbook

from projects.spreadsheets import TableError
from projects.spreadsheets.reading import read_table
from projects.spreadsheets.writing import write_csv, write_xlsx

ROWS = [["ПІБ", "Номер зачётки", "Расход"], ["Студент Її, перший", "00417", "1,5"], ["Студент Ёж", "0023", "2,25"]]
AWKWARD = [["=1+1", "+7", "-x", "@a", "'b", "007", "12-05", 'say "no"; twice', "<b>", "1234567890123456"]]


def workbook(*sheets):
    book = Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


@pytest.mark.parametrize("encoding", ["cp1251", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize(("sign", "end"), [(";", "\r\n"), ("\t", "\n"), (",", "\r")])
def test_a_table_reads_the_same_however_it_was_saved(encoding, sign, end):
    lines = [sign.join(f'"{cell}"' if sign in cell else cell for cell in row) for row in ROWS]
    text = end.join(["Список группы, осень", "", lines[0], lines[1], sign * 2, lines[2]])
    assert [row for row in read_table(text.encode(encoding))[2:] if row] == ROWS


def test_a_workbooks_numbers_read_as_they_are_shown():
    book = workbook([[417, 0.1 + 0.2, 12.0, 0.035]])
    book.worksheets[1]["A1"].number_format, book.worksheets[1]["D1"].number_format = "00000", "0.0%"
    assert read_table(saved(book)) == [["00417", "0.3", "12", "3.5 %"]]


def bomb():
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * (21 << 20))
    return content.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b" \r\n", "is empty"),
        (lambda: "Фамилия;Группа\nСтудент;Первая".encode("koi8-r"), "encoding"),
        (lambda: "Фамилия;Группа\nСтудент;Первая".encode("cp866"), "encoding"),
        (lambda: "Фамилия;Группа\n".encode() + "Студент;Первая".encode("cp1251"), "encoding"),
        (lambda: b'a;b\n"c;d\ne;f\n', "Line 2 has a quotation mark"),
        (lambda: b"\xd0\xcf\x11\xe0 an old workbook", "Save it as XLSX"),
        (lambda: saved(workbook(ROWS))[:900], "Save it as XLSX"),
        (lambda: saved(workbook(ROWS, ROWS)), "Several sheets"),
        (lambda: saved(workbook([["a", date(2026, 5, 1)]])), "Cell B1 holds a date"),
        (lambda: b"a;b\n" * 2001, "Line 2001 is beyond"),
        (lambda: b"a;" * 101, "Line 1 is beyond"),
        (lambda: b"a" * (3 << 20), "larger than 2 MB"),
        (bomb, "larger than 20 MB"),
    ],
)
def test_an_unreadable_or_ambiguous_file_is_refused_with_the_cause(content, cause):
    with pytest.raises(TableError, match=cause):
        read_table(content())


@pytest.mark.parametrize("write", [write_csv, write_xlsx])
def test_awkward_text_comes_back_as_it_was_written(write):
    assert read_table(write(AWKWARD)) == AWKWARD


def test_a_workbook_holds_text_as_text_and_numbers_as_numbers():
    (row,) = load_workbook(io.BytesIO(write_xlsx([["=1+1", 1.5]]))).active
    assert [(cell.data_type, cell.value) for cell in row] == [("s", "=1+1"), ("n", 1.5)]


def test_a_csv_is_written_for_excel_in_russian():
    assert write_csv([["Ёж", 1.5, None, "=A1", "007"]]) == '\ufeffЁж;1,5;;\'=A1;"=""007"""\r\n'.encode()


@pytest.mark.parametrize("write", [write_csv, write_xlsx])
def test_a_damaged_file_gives_rows_or_a_refusal(write):
    chance, outcomes = random.Random(6), set()
    for _case in range(150):
        content = bytearray(write(ROWS))
        for _change in range(chance.randint(1, 4)):
            content[chance.randrange(len(content))] = chance.choice([0, 10, 34, 59, 255, chance.randrange(256)])
        try:
            outcomes.add(type(read_table(bytes(content))))
        except TableError:
            outcomes.add(TableError)
    assert outcomes == {list, TableError}
