import pytest

from projects.note import ASSETS
from projects.note.screen import render_screen
from tests.projects.note.samples import hard_document

pytestmark = pytest.mark.browser


def test_on_a_phone_formulas_keep_the_texts_size_and_scroll(chromium):
    page = chromium.new_page(viewport={"width": 360, "height": 700})
    page.set_content(f"<!doctype html>{render_screen(hard_document())}")
    page.add_style_tag(path=ASSETS / "screen.css")
    formula = page.locator('[id="q-stack.length"]')
    em = formula.locator("text").first.evaluate("text => text.getScreenCTM().a * 100")
    assert em == pytest.approx(16, abs=0.2)
    assert formula.locator(".set").evaluate("box => box.scrollWidth > box.clientWidth")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360

    formula.locator(".number").click()
    assert formula.get_by_role("link", name="by formula").is_visible()
