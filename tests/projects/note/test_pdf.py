import logging
import re

import pytest

from calculations.examples import example_names
from calculations.i18n import LANGUAGES
from projects.note.paper import PROFILES
from projects.note.pdf import render_pdf
from projects.note.printing.pages import Pages
from projects.note.printing.resources import NoteFetcher, font_url
from projects.note.typesetting.fonts import font_file
from tests.projects.note.pdf_reading import Note, squeezed
from tests.projects.note.samples import MARKUP, example_document, hard_document

PAIRS = [(profile, language) for profile in PROFILES for language in LANGUAGES]
# Every example once and every pair of profile and language at least once; the main plant in English too.
SWEEP = [(name, *PAIRS[place % len(PAIRS)]) for place, name in enumerate(example_names())]


class Complaints(logging.Handler):
    def emit(self, record):
        pytest.fail(f"WeasyPrint: {record.getMessage()}")


def printed(document, progress=None):
    logger, handler = logging.getLogger("weasyprint"), Complaints(logging.WARNING)
    logger.addHandler(handler)
    try:
        return Note(render_pdf(document, progress), document)
    finally:
        logger.removeHandler(handler)


@pytest.fixture(scope="module")
def reports():
    return []


@pytest.fixture(scope="module")
def hard(reports):
    return printed(hard_document(), reports.append)


def test_long_formulas_wide_tables_and_tall_figures_keep_to_the_format(hard):
    hard.check()


def test_a_continued_table_says_so_and_repeats_its_header(hard):
    first, second, *_more = (sheet.text for sheet in hard.sheets if re.search(r"^Row \d", sheet.text, re.MULTILINE))
    assert "continued" not in first
    assert second.startswith("Table 1.1, continued\nPart Length\n")


def test_a_table_wider_than_the_page_is_cut_and_loses_no_column(hard):
    assert "Table 1.2, continued" in hard.text
    assert all(re.search(rf"Heading{number}\b", hard.text) for number in range(16))


def test_a_formula_can_be_searched_for(hard):
    assert "3.142·(1.5+2·0.25)" in squeezed(hard.text)


def test_a_users_text_stays_text(hard):
    assert squeezed(MARKUP) in squeezed(hard.sheets[0].text)
    assert (hard.metadata["Title"], hard.metadata["Author"]) == (MARKUP, MARKUP)


def test_the_pdf_has_bookmarks_and_live_references(hard):
    assert {"Introduction", f"1.1 {MARKUP}", "Conclusion"} <= set(hard.bookmarks)
    assert next(sheet for sheet in hard.sheets if "Table 1.1 is long" in sheet.text).links


@pytest.mark.usefixtures("hard")
def test_progress_rises_in_steps(reports):
    assert reports == sorted(set(reports))
    assert len(reports) > 5
    assert 85 <= reports[-1] < 100


@pytest.mark.parametrize(("profile", "language"), [("plain", "ru"), ("dstu", "uk")])
def test_an_exercise_keeps_to_the_format(profile, language):
    printed(example_document("exercise-10", language, profile=profile, font_size="12", spacing="1")).check()


@pytest.mark.system
@pytest.mark.parametrize(("name", "profile", "language"), [*SWEEP, ("plant-de25", "dstu", "en")])
def test_every_example_keeps_to_the_format(name, profile, language):
    printed(example_document(name, language, profile=profile)).check()


@pytest.mark.system
@pytest.mark.parametrize("profile", PROFILES)
def test_the_longest_texts_keep_to_the_format(profile):
    longest = {"institution": 200, "department": 200, "author": 100, "supervisor": 100, "group": 40, "designation": 60}
    texts = {name: ("Wide Words " * 20)[:length] for name, length in longest.items()}
    printed(hard_document(profile=profile, introduction="W" * 3000, **texts)).check()


def test_the_fetcher_gives_only_fonts_and_drawings(tmp_path):
    other = tmp_path / "other.png"
    other.write_bytes(b"not for the note")
    fetcher = NoteFetcher({"note:drawing/0": b"drawing"})
    assert fetcher("note:drawing/0").read() == b"drawing"
    assert fetcher(font_url("Bold")).read() == font_file("Bold").read_bytes()
    for url in (other.as_uri(), "note:drawing/1", "data:text/plain,x"):
        with pytest.raises(ValueError, match="not a part of the note"):
            fetcher(url)


def test_a_refused_address_fails_the_job_and_not_the_worker(monkeypatch):
    monkeypatch.setattr(Pages, "html", lambda _pages: '<img src="note:drawing/9">')
    with pytest.raises(RuntimeError, match="note:drawing/9"):
        render_pdf(hard_document())
