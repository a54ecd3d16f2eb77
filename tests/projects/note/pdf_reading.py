"""Reads a finished PDF as a department's format checker would."""

import re
from collections import Counter
from io import BytesIO

import pdfplumber

from projects.note.elements import Equation

MM = 72 / 25.4
# Left, top, right and bottom edges of the text, in millimetres.
TEXT_AREAS = {"framed": (25, 15, 200, 267), "plain": (30, 20, 195, 277), "dstu": (25, 20, 200, 277)}
# A glyph's box is a little larger than its ink.
SLACK = 0.8


def squeezed(text):
    return re.sub(r"[\s\u2060]", "", text).lower()


class Sheet:
    def __init__(self, page, profile):
        left, top, right, bottom = TEXT_AREAS[profile]
        self.letters = [one for one in page.chars if one["text"].strip("\u2060 \xa0")]
        self.framed = any(abs(one["x0"] / MM - 20) < 1 and one["height"] / MM > 280 for one in page.curves + page.rects)
        self.tall_block = any(abs(one["top"] / MM - 252) < 0.5 and one["x1"] / MM > 204 for one in page.lines)
        bottom -= 25 * self.tall_block
        self.outside = [
            one
            for one in self.letters
            if not (left - SLACK <= one["x0"] / MM and one["x1"] / MM <= right + SLACK)
            or not (top - SLACK <= one["top"] / MM and one["bottom"] / MM <= bottom + SLACK)
        ]
        body = page.crop((0, (top - 2) * MM, page.width, (bottom + 1) * MM))
        self.lines = body.extract_text_lines()
        self.text = "\n".join(line["text"] for line in self.lines)
        self.formula_numbers = [
            word["text"][1:-1]
            for word in body.extract_words()
            if re.fullmatch(r"\(\d+\.\d+\)", word["text"]) and abs(word["x1"] / MM - right) < 0.05
        ]
        self.links = len(page.annots)
        page.close()


class Note:
    def __init__(self, content, document):
        self.document, self.profile = document, document.settings.profile
        with pdfplumber.open(BytesIO(content)) as pdf:
            self.sheets = [Sheet(page, self.profile) for page in pdf.pages]
            self.metadata = pdf.metadata
            self.bookmarks = [title for _level, title, *_rest in pdf.doc.get_outlines()]
        self.text = "\n".join(sheet.text for sheet in self.sheets)

    def check(self):
        self.check_formula_numbers()
        self.check_contents()
        self.check_margins_and_page_numbers()
        self.check_glyphs()
        self.check_page_ends()

    def check_formula_numbers(self):
        found, counts = [number for sheet in self.sheets for number in sheet.formula_numbers], Counter()
        for number in found:
            section = number.partition(".")[0]
            counts[section] += 1
            assert number == f"{section}.{counts[section]}"
        assert len(found) == sum(isinstance(one, Equation) for part in self.document.parts for one in part.elements)

    def check_contents(self):
        if not any(part.kind == "contents" for part in self.document.parts):
            return
        pages = re.findall(r"\.{2,} ?(\d+)$", self.text, re.MULTILINE)
        headings = [link.text for _depth, link in self.document.contents()]
        assert len(pages) == len(headings)
        for heading, page in zip(headings, pages, strict=True):
            bold = "".join(one["text"] for one in self.sheets[int(page) - 1].letters if "Bold" in one["fontname"])
            assert squeezed(heading).replace(".", "") in squeezed(bold).replace(".", ""), (heading, page)

    def check_margins_and_page_numbers(self):
        assert not self.sheets[0].outside
        assert sum(sheet.tall_block for sheet in self.sheets) == (self.profile == "framed")
        block_top = None
        for number, sheet in enumerate(self.sheets[1:], 2):
            outside = "".join(one["text"] for one in sheet.outside)
            assert sheet.framed == (self.profile == "framed")
            if self.profile != "framed":
                assert outside == str(number)
                assert (sheet.outside[0]["top"] < 20 * MM) == (self.profile == "dstu")
                continue
            block_top = 252 if sheet.tall_block else block_top and 277
            assert all(block_top and one["top"] / MM >= block_top - SLACK for one in sheet.outside), (number, outside)
            assert all(one["x0"] / MM >= 20 and one["x1"] / MM <= 205 for one in sheet.outside), number
            if block_top:
                assert f"{number}{len(self.sheets)}" in outside if sheet.tall_block else outside.endswith(str(number))

    def check_glyphs(self):
        letters = [one for sheet in self.sheets for one in sheet.letters]
        foreign = {one["text"] for one in letters if "Liberation-Serif" not in one["fontname"] or "cid" in one["text"]}
        assert not foreign, foreign
        if self.document.language == "en":
            cyrillic = re.findall(r"\S*[\u0400-\u04ff]\S*", self.text)
            assert not cyrillic, cyrillic

    def check_page_ends(self):
        """No heading, lead-in or table caption is the last thing on a page."""
        for number, sheet in enumerate(self.sheets[1:], 2):
            last = sheet.lines[-1]
            heading = "Bold" in last["chars"][0]["fontname"] and not last["text"].endswith(".")
            caption = re.match(r"(Table|Таблица|Таблиця) \S+ –", last["text"])
            assert not (heading or caption or last["text"].endswith(":")), (number, last["text"])
