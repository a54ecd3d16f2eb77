import re

import pytest
from lxml import html

from calculations.examples import example_names
from calculations.i18n import _
from calculations.sheet import Chart, Series
from calculations.sheet.quantity import Symbol
from projects.note.screen import render_screen, render_step, symbol_html, words_html
from projects.note.typesetting.charts import round_ticks
from projects.note.typesetting.fonts import text_width
from projects.note.typesetting.picture import Glyphs
from tests.projects.note.samples import MARKUP, example_document, hard_document, term, typed


@pytest.mark.parametrize("name", example_names())
def test_every_link_of_a_note_leads_to_one_place(name):
    page = html.fromstring(render_screen(example_document(name)))
    ids = page.xpath("//@id")
    assert len(ids) == len(set(ids))
    assert {link.removeprefix("#") for link in page.xpath("//a/@href")} <= set(ids)
    assert all(element.get("id") == f"q-{element.get('data-anchor')}" for element in page.xpath("//*[@data-anchor]"))


def test_a_formula_opens_to_operands_that_lead_to_fields_and_other_formulas():
    document = example_document("plant-de25")
    page = html.fromstring(render_step(document, "scheme", lambda step: f"/{step}/"))
    links = page.xpath("//details//li/a/@href")
    assert any(link.startswith("#q-input.scheme.") for link in links)
    assert any(link.startswith("/loads/#q-loads.") for link in links)
    own = {link[1:] for link in links if link.startswith("#q-scheme.")}
    assert own
    assert own <= set(page.xpath("//@id"))
    assert not page.xpath("//*[starts-with(@id, 'q-input.')]")


def test_rows_of_input_data_can_take_comments():
    page = html.fromstring(render_screen(example_document("stack-ond86")))
    assert "35" in page.xpath("//tr[@data-anchor='input.stack.height']")[0].text_content()


def test_a_users_text_stays_text():
    page = html.fromstring(render_screen(hard_document()))
    assert not page.xpath("//b | //script | //style | //img[not(starts-with(@src, 'data:image/png'))]")
    assert page.find_class("title")[0].text == MARKUP
    assert words_html(_("{name}: {q:equation}", name="<b>", q=typed("d", "d_x", 1.5)), "ru") == (
        "&lt;b&gt;: <i>d</i><sub>x</sub>\xa0=\xa01,5\xa0м"
    )


def test_only_latin_letters_lean():
    assert symbol_html(Symbol("Δt", "б")) == "Δ<i>t</i><sub>б</sub>"
    assert [symbol_html(Symbol(base)) for base in ("Re", "C₂H₆")] == ["Re", "C₂H₆"]


@pytest.mark.parametrize(
    ("values", "ticks"),
    [([3, 97], [0, 20, 40, 60, 80, 100]), ([-26, 8], [-30, -25, -20, -15, -10, -5, 0, 5, 10])],
)
def test_an_axis_has_round_ticks(values, ticks):
    assert round_ticks(values) == ticks


@pytest.mark.parametrize("points", [[], [(0, 0)], [(1, -5), (1, -5)], [(0, 1e-12), (1e9, 3e-12)], [(0, 0), (1, 1e15)]])
@pytest.mark.parametrize("stations", [0, 3, 60])
def test_a_chart_of_any_data_stays_inside_its_picture(points, stations):
    ticks = [(place, f"A rather long name of station {place}") for place in range(stations)]
    chart = Chart(term("x", "x"), term("y", "y"), [Series("One", points), Series("W" * 120, points)], ticks)
    picture = hard_document().draw(chart)
    for mark in picture.marks:
        glyphs = isinstance(mark, Glyphs)
        places = [(mark.x, mark.y), (mark.x + text_width(mark.text) * mark.size, mark.y)] if glyphs else mark.points
        assert all(-0.01 <= x <= picture.width + 0.01 and 0 <= y <= picture.height for x, y in places), mark


def test_svg_numbers_have_no_decimal_comma_in_russian():
    assert not re.search(r'(?:width|x|y|viewBox)="[^"]*,', render_screen(hard_document("ru")))
