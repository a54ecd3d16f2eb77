"""The roster as a table: read, merged into a course, and written."""

from collections import Counter
from collections.abc import Sequence

from django.db import transaction
from django.utils.translation import gettext as _

from calculations.inputs.numbers import parse_number
from projects.models import Course, Enrollment
from projects.spreadsheets import Cells, Preview, Row, TableError
from projects.spreadsheets.headers import body, find_header, folded
from projects.spreadsheets.writing import Value

MOST_STUDENTS = 2000
_FIELDS = ("group", "place", "full_name", "record_book")
_NAME_PARTS = ("surname", "first_name", "patronymic")
_SPELLINGS = {
    "group": "group; группа; група; учебная группа; номер группы; № группы; номер групи; шифр группы; академічна група",
    "place": "no; number; place; #; №; № п/п; № з/п; п/п; номер; place in the group list; номер в списке группы; "
    "номер по списку; номер у списку групи; номер за списком",
    "full_name": "full name; name; student; student name; фио; ф.и.о. студента; студент; полное имя; обучающийся; "
    "фамилия, имя, отчество; фамилия и имя; фамилия и инициалы; фамилия и.о.; "
    "піб; піп; п.і.б. студента; повне ім’я; "
    "прізвище, ім’я, по батькові; прізвище, ім’я та по батькові; прізвище та ім’я; прізвище та ініціали",
    "record_book": "record book; record book number; record book no; student id; зачётка; зачётная книжка; шифр; "
    "номер зачётной книжки; № зачётной книжки; номер зачётки; № зачётки; № зач. кн.; заліковка; залікова книжка; "
    "номер залікової книжки; № залікової книжки; номер заліковки",
    "surname": "surname; last name; family name; фамилия; прізвище",
    "first_name": "first name; given name; имя; ім’я",
    "patronymic": "patronymic; middle name; отчество; по батькові",
}
_HEADINGS = {folded(one): name for name, spellings in _SPELLINGS.items() for one in spellings.split(";")}


def roster_header() -> list[Value]:
    return [str(Enrollment._meta.get_field(name).verbose_name) for name in _FIELDS]  # type: ignore[union-attr]


def roster_cells(enrollment: Enrollment) -> list[Value]:
    return [getattr(enrollment, name) for name in _FIELDS]


def book_key(record_book: str) -> str:
    """Spreadsheets drop leading zeros, so they do not tell two record books apart."""
    return folded(record_book).lstrip("0") or folded(record_book)


def read_roster(course: Course, cells: Cells) -> Preview[Enrollment]:
    """Entries are new lines, or the course's own with their new values. Nobody is removed."""
    header = find_header(cells, lambda text: folded(text) in _HEADINGS)
    columns = _columns(cells[header] if header is not None else [])
    assert header is not None
    preview: Preview[Enrollment] = Preview([str(label) for label in roster_header()])
    merger = _Merger(course)
    for row in body(cells, header):
        typed = {name: row.cells[place] for name, place in columns.items()}
        preview.rows.append(row)
        preview.entries.append(merger.take(row, typed))
    if not preview.rows:
        raise TableError(_("The table has a header but no rows."))
    if len(merger.roster) > MOST_STUDENTS:
        raise TableError(_("A course holds at most %(most)s students.") % {"most": MOST_STUDENTS})
    merger.check_places(preview)
    new = sum(entry.pk is None for entry in preview.entries)
    counts = {"new": new, "known": len(preview.entries) - new}
    preview.remarks.append(_("New students: %(new)s. Already on the roster, and updated: %(known)s.") % counts)
    if unused := [text for place, text in enumerate(cells[header]) if text and place not in columns.values()]:
        preview.remarks.append(_("Columns that are not read: %(columns)s.") % {"columns": ", ".join(unused)})
    return preview


@transaction.atomic
def save_roster(entries: Sequence[Enrollment]) -> None:
    Enrollment.objects.bulk_update([entry for entry in entries if entry.pk], _FIELDS)
    Enrollment.objects.bulk_create([entry for entry in entries if not entry.pk])


def _columns(header: Sequence[str]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for place, text in enumerate(header):
        name = _HEADINGS.get(folded(text), "")
        if name in columns:
            message = _("The columns “%(first)s” and “%(second)s” mean the same, so it is not clear which to read.")
            raise TableError(message % {"first": header[columns[name]], "second": text})
        if name:
            columns[name] = place
    if not columns.keys() & {"full_name", "surname"}:
        raise TableError(_("No header with a “Full name” column was found. The template shows the headings."))
    if {"surname", "full_name"} <= columns.keys() and folded(header[columns["full_name"]]) == "name":
        columns.setdefault("first_name", columns.pop("full_name"))
    return columns


class _Merger:
    """Matches each row with the course's roster: by record book, or else by name."""

    def __init__(self, course: Course) -> None:
        self.course = course
        self.roster = list(course.enrollments.all())
        self.by_book = {book_key(one.record_book): one for one in self.roster if one.record_book}
        self.by_name: dict[str, list[Enrollment]] = {}
        for one in self.roster:
            self.by_name.setdefault(folded(one.full_name), []).append(one)
        self.last_place = Counter({folded(one.group): one.place for one in sorted(self.roster, key=lambda o: o.place)})
        self.lines: dict[int, int] = {}

    def take(self, row: Row, typed: dict[str, str]) -> Enrollment:
        name = typed.get("full_name") or " ".join(filter(None, (typed.get(part) for part in _NAME_PARTS)))
        book, group = typed.get("record_book", ""), typed.get("group", "")
        entry = self._match(name, group, book)
        if entry is not None and id(entry) in self.lines:
            message = _("The same student or record book is on line %(line)s.")
            row.problems.append(message % {"line": self.lines[id(entry)]})
            entry = None
        if entry is None:
            entry = Enrollment(course=self.course, place=0)
            self.roster.append(entry)
            self.by_name.setdefault(folded(name), []).append(entry)
        if group and folded(group) != folded(entry.group):
            entry.place = 0
        if book and not (book_key(book) == book_key(entry.record_book) and len(book) < len(entry.record_book)):
            entry.record_book = book
            self.by_book.setdefault(book_key(book), entry)
        entry.full_name, entry.group = name, group or entry.group
        self._place(row, entry, typed.get("place", ""))
        self.lines[id(entry)] = row.line
        row.problems += _faults(entry)
        row.cells = [str(value) for value in roster_cells(entry)]
        return entry

    def _match(self, name: str, group: str, book: str) -> Enrollment | None:
        if book and book_key(book) in self.by_book:
            return self.by_book[book_key(book)]
        namesakes = (one for one in self.by_name.get(folded(name), ()) if name and not (book and one.record_book))
        return next((one for one in namesakes if not group or folded(one.group) in ("", folded(group))), None)

    def _place(self, row: Row, entry: Enrollment, typed: str) -> None:
        number, group = parse_number(typed), folded(entry.group)
        if number is not None and number.is_integer() and 1 <= number <= MOST_STUDENTS:
            entry.place = int(number)
        elif typed:
            row.problems.append(_("The place in the list, “%(text)s”, is not a whole number from 1.") % {"text": typed})
        entry.place = entry.place or self.last_place[group] + 1
        self.last_place[group] = max(self.last_place[group], entry.place)

    def check_places(self, preview: Preview[Enrollment]) -> None:
        """Two students at one place would get the same variant."""
        holders = {(folded(one.group), one.place): one for one in self.roster if id(one) not in self.lines}
        for row, entry in zip(preview.rows, preview.entries, strict=True):
            holder = holders.setdefault((folded(entry.group), entry.place), entry)
            if holder is not entry and not row.problems:
                message = _("Place %(place)s in this group is taken by %(name)s.")
                row.problems.append(message % {"place": entry.place, "name": holder})


def _faults(entry: Enrollment) -> list[str]:
    faults = []
    if not any(map(str.isalpha, entry.full_name)):
        faults.append(_("The full name is missing."))
    if "e+" in entry.record_book.lower():
        faults.append(_("The spreadsheet has rounded the record book number. Format that column as text."))
    for name, label in zip(_FIELDS, roster_header(), strict=True):
        longest = getattr(Enrollment._meta.get_field(name), "max_length", None)
        if longest and len(getattr(entry, name)) > longest:
            faults.append(_("“%(column)s” is longer than %(most)s characters.") % {"column": label, "most": longest})
    return faults
