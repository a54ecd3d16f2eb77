import pytest

from projects.models import Course, User
from tests.pages import text_of, upload_table

LIST = """Список группы

№ п/п;Ф.И.О.;ГРУППА;№ зачётной книжки;Телефон
1;Студент Один;ТЭ-41;00417;1

2;Студент Два;ТЭ-41;0023;2
"""
LINES = [("ТЭ-41", 1, "Студент Один", "00417"), ("ТЭ-41", 2, "Студент Два", "0023")]


@pytest.fixture
def course(instructor):
    course = Course.objects.create(title="Boiler plants")
    course.instructors.add(instructor)
    return course


@pytest.fixture
def load(desk, course):
    return lambda content, **options: text_of(
        upload_table(desk, f"/courses/{course.pk}/roster/import/", content, **options)
    )


def lines(course):
    return list(course.enrollments.values_list("group", "place", "full_name", "record_book"))


def test_a_preview_saves_nothing_and_names_the_columns_it_skips(load, course):
    assert "not read: Телефон" in load(LIST, confirm=False)
    assert lines(course) == []


@pytest.mark.parametrize(
    "content",
    [
        LIST.encode("cp1251"),
        "Прізвище\tІм'я\tГрупа\tЗалікова книжка\nСтудент\tОдин\tТЭ-41\t00417\nСтудент\tДва\tТЭ-41\t0023".encode(
            "utf-16"
        ),
        "record book,FULL NAME,group\n00417, Студент  Один ,ТЭ-41\n0023,Студент Два,ТЭ-41".encode(),
    ],
    ids=["ru", "uk", "en"],
)
def test_a_roster_is_read_in_any_language(load, course, content):
    load(content)
    assert lines(course) == LINES


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
@pytest.mark.parametrize("language", ["ru", "uk", "en"])
@pytest.mark.parametrize("table", ["roster", "gradebook"])
def test_an_exported_table_imports_as_the_same_roster(load, desk, course, kind, language, table):
    load(LIST)
    course.assignments.create(title="Work")
    content = desk.get(f"/courses/{course.pk}/{table}.{kind}", headers={"Accept-Language": language}).content
    course.enrollments.all().delete()
    load(content)
    assert lines(course) == LINES


def test_a_second_import_updates_and_keeps_zeros_that_a_spreadsheet_dropped(load, course):
    load(LIST)
    load("ФИО;Зачётка\nСтудент Первый;417\nСтудент Три;5")
    assert lines(course) == [("", 1, "Студент Три", "5"), ("ТЭ-41", 1, "Студент Первый", "00417"), LINES[1]]


def test_each_bad_line_gets_its_message_and_nothing_is_saved(load, course):
    page = load("№;Name;Record book\n1;A a;1\n2;;2\n3;B b;01\nx;C c;3\n1;D d;4\n6;E e;1,2E+11\n7;F f;7;8")
    for message in (
        "3: The full name",
        "4: The same student",
        "5: The place",
        "6: Place 1",
        "7: The spreadsheet",
        "8: The line",
    ):
        assert f"Line {message}" in page
    assert lines(course) == []


@pytest.mark.parametrize(
    ("content", "cause"), [("a;b\n1;2", "No header"), ("ФИО;Name\na;b", "mean the same"), ("ФИО", "no rows")]
)
def test_a_table_that_is_no_roster_is_refused(load, content, cause):
    assert cause in load(content)


def test_a_student_takes_their_own_line_and_nobody_can_take_it_again(load, course, site, signed_in, classmate):
    load(LIST)
    site.post("/courses/", {"code": course.code, "record_book": "23"})
    assert course.enrollments.get(student__username="student").place == 2
    assert User.objects.get(username="student").full_name == "Студент Два"
    assert "Another account" in text_of(
        signed_in(classmate).post("/courses/", {"code": course.code, "record_book": "23"})
    )


@pytest.mark.parametrize(("roster_only", "count"), [(True, 2), (False, 3)])
def test_a_stranger_joins_at_the_end_of_their_group_unless_the_roster_is_closed(load, course, site, roster_only, count):
    load(LIST)
    Course.objects.update(roster_only=roster_only)
    site.post("/courses/", {"code": course.code, "group": "тэ 41"})
    assert lines(course) == [*LINES, ("ТЭ-41", 3, "student", "")][:count]
