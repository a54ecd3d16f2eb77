"""Generated input for the number parser and the project file: a value or a named error, and nothing else."""

import json
import math
import random
from decimal import Decimal

import pytest

from calculations.examples import example_names, load_example
from calculations.inputs.numbers import number_text, parse_number
from calculations.project import MOST_TEXT, MOST_VALUES, read_project, write_project
from calculations.sheet import InputError
from calculations.sheet.prose import plain

SIGNS = "0123456789" * 3 + ".,.,+-−–eEеЕ '’\u00a0\u202f\n\t_٣²½xnaif%\x00\ud800"
JUNK = [None, True, 0, -1, 1e308, 10**400, "", "NaN", "1,5", "\x00", "\ud800", "{x}", "я" * 300, [], [[]], [{}], {}]
JUNK += [{"": None}, [None, 1], {"caption": [], "image": 1}, [{"caption": {}, "image": "AA=="}], math.inf, math.nan]


def test_any_text_is_a_finite_number_or_none_and_agrees_with_python():
    chance = random.Random(1)
    for _case in range(20_000):
        text = "".join(chance.choices(SIGNS, k=chance.randrange(9)))
        number = parse_number(text)
        if number is not None:
            assert math.isfinite(number), text
            assert parse_number(number_text(number, "ru")) == number, text
            if set(text) <= set("0123456789.+-eE"):
                assert number == float(text), text


def test_a_number_is_read_right_however_it_is_grouped_and_signed():
    chance = random.Random(2)
    marks = [
        (group, point) for group in ("", " ", "\u00a0", "\u202f", "'", ",", ".") for point in ".," if group != point
    ]
    for _case in range(5_000):
        number = Decimal(chance.randrange(-(10**12), 10**12)).scaleb(-chance.randrange(1, 12))
        group, point = chance.choice(marks)
        text = f"{number:,f}".translate(str.maketrans({",": group, ".": point, "-": chance.choice("-−–")}))
        assert parse_number(f" {text}\n") == float(number), text


def places(node):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        yield node, key
        if isinstance(value, dict | list):
            yield from places(value)


def with_junk(content, chance):
    document = json.loads(content)
    for holder, key in chance.sample(list(places(document)), chance.randint(1, 3)):
        renamed = isinstance(holder, dict) and chance.random() < 0.1
        holder[f"{key}.1" if renamed else key] = chance.choice(JUNK)
    return json.dumps(document).encode()


def with_broken_bytes(content, chance):
    start = chance.randrange(len(content))
    return content[:start] + chance.randbytes(chance.randrange(3)) + content[start + chance.choice([0, 1, 9, 9999]) :]


@pytest.mark.parametrize("name", example_names())
def test_a_spoilt_file_is_refused_by_name_or_opens_and_exports_again(name):
    chance, whole = random.Random(name), write_project(load_example(name))
    for spoil in [with_junk] * 15 + [with_broken_bytes] * 5:
        try:
            project = read_project(spoil(whole, chance))
        except InputError as error:
            assert plain(error.message, "uk")
        else:
            exported = write_project(project)
            assert write_project(read_project(exported)) == exported


@pytest.mark.parametrize("note", [{"a": [0] * MOST_VALUES}, {"a": "x" * MOST_TEXT}], ids=["values", "text"])
def test_a_file_with_far_more_than_a_project_needs_is_refused(note):
    content = json.dumps(json.loads(write_project(load_example("scheme-saratov"))) | {"note": note}).encode()
    with pytest.raises(InputError) as refusal:
        read_project(content)
    assert "far more" in plain(refusal.value.message, "en")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_a_file_retyped_in_an_editor_means_the_same(encoding):
    text = '{"format": "boilerhouse-project",\r\n"version": "1", "title": "Котёл", "steps": {"loads": %s}}'
    project = read_project((text % '{"city": " leningrad ", "design_temperature": "−25,5"}').encode(encoding))
    data = project.forms()["loads"].data()
    assert (project.title, data["city"], data["design_temperature"]) == ("Котёл", "leningrad", -25.5)
