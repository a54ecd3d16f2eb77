"""Documents for tests: the examples, and a made-up section with everything that is hard to set."""

from dataclasses import replace
from io import BytesIO

from PIL import Image

from calculations.examples import load_example
from calculations.i18n import _
from calculations.project import Drawing, Project
from calculations.sheet import PI, Box, Chart, Diagram, Line, Quantity, Series, Sheet, Term, sqrt, total
from calculations.sources import IF97, PLANT, TYPICAL, cite_table
from projects.note.document import build_document
from tests.support import example

MARKUP = '=1+1 <b>&amp;</b> "{x}" <img src="note:other">'


def term(key, symbol, unit="m"):
    return Term(key, unit, _(f"{symbol} | Size of the {key}"))


def typed(key, symbol, value):
    return Quantity(f"stack.{key}", term(key, symbol), value, "m", is_input=True)


def image_file(kind="PNG", size=(60, 40), mode="RGB", colour="white", **options):
    content = BytesIO()
    Image.new(mode, size, colour).save(content, kind, **options)
    return content.getvalue()


def example_document(name, language="en", **settings):
    project = load_example(name)
    return build_document(replace(project, note=settings), example(name).sheets, language)


def hard_sheet():
    sheet = Sheet("stack")
    sheet.heading(MARKUP)
    diameter = typed("diameter", "d", 1.5)
    wall = sheet.value(term("wall", "δ_w^0"), 0.25, cite_table(PLANT, "9.9"))
    area = sheet.formula(term("area", "F"), PI * (diameter + 2 * wall) ** 2 / 4)
    sheet.say(_("See {source} for {small}.", source=IF97, small=1.5e-10))
    parts = [sheet.scope("parts", n).value(term("part", "l"), 100.5 + n, TYPICAL) for n in range(60)]
    length = sheet.formula(term("length", "L"), sqrt(total(parts) / (area + wall)) * diameter)
    rows = [[f"{MARKUP} {n}" if n == 0 else f"Row {n}", part] for n, part in enumerate(parts)]
    sheet.table("length", _("Parts"), _("Table {number} is long."), ["Part", "Length"], rows)
    wide = [f"Heading{n}" for n in range(16)]
    sheet.table("wide", _("Wide"), _("Table {number} is wide."), wide, [["W" * 90, None, *[12345.6] * 14]])
    chart = Chart(area.term, length.term, [Series(MARKUP, [(0, 1), (2, 5)]), Series("Flat", [(0, 3), (2, 3)])])
    sheet.figure("chart", _("Chart"), _("Figure {number} is a chart."), chart)
    shapes = [Box(0, 0, 40, 12, MARKUP), Line([(40, 6), (165, 6), (165, 200)], "dashed", arrow=True)]
    sheet.figure("plan", _("Plan"), _("Figure {number} is tall."), Diagram(165, 200, shapes), ["1 – box"])
    sheet.check("short", length.value < 1, _("It is short."), _("It is too long: {length}.", length=length))
    sheet.conclude(_("The length is {length}.", length=length))
    return sheet


def hard_document(language="en", **settings):
    texts = dict.fromkeys(("author", "institution", "designation", "introduction", "references"), MARKUP)
    project = Project(MARKUP, {"stack": {}}, texts | settings, [Drawing(MARKUP, image_file())])
    return build_document(project, {"stack": hard_sheet()}, language)
