"""The title blocks of GOST 2.104, forms 2 and 2a, as cells. The PDF draws them and the DOCX makes a table of them."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from calculations.i18n import _
from projects.note.document import Document

_LEFT_EDGES = (0, 7, 17, 40, 55, 65)
_ROW = 5
_LABEL_SIZE = 3.0
_CHANGE_HEADINGS = (_("Rev."), _("Sheet"), _("Doc. No."), _("Sign."), _("Dated"))
_ROLES = (_("Drawn"), _("Chkd"), "", _("Std. check"), _("Appd"))


class Cell(NamedTuple):
    """Millimetres from the block's top left corner. `counter` says that a page's number stands here."""

    x: int
    y: int
    width: int
    height: int
    text: str = ""
    size: float = _LABEL_SIZE
    counter: str = ""
    thin_top: bool = False


def first_block(document: Document) -> list[Cell]:
    say, settings = document.wording.text, document.settings
    cells = list(_changes(document))
    names = (surname(settings.author), surname(settings.supervisor), "", "", "")
    for place, (role, name) in enumerate(zip(_ROLES, names, strict=True)):
        for (left, right), text in zip(pairwise((0, *_LEFT_EDGES[2:])), (say(role), name, "", ""), strict=True):
            cells.append(Cell(left, 15 + place * _ROW, right - left, _ROW, text, thin_top=place > 0))
    organisation = ", ".join(filter(None, (settings.institution, settings.group)))
    return [
        *cells,
        Cell(65, 0, 120, 15, settings.designation, 6),
        Cell(65, 15, 70, 25, f"{document.cover.title.rstrip('.')}. {document.cover.document}", 3.9),
        Cell(135, 15, 15, _ROW, say(_("Lit."))),
        Cell(150, 15, 15, _ROW, say(_("Sheet"))),
        Cell(165, 15, 20, _ROW, say(_("Sheets"))),
        *(Cell(left, 20, 5, _ROW) for left in (135, 140, 145)),
        Cell(150, 20, 15, _ROW, counter="PAGE"),
        Cell(165, 20, 20, _ROW, counter="NUMPAGES"),
        Cell(135, 25, 50, 15, organisation, 3.9),
    ]


def later_block(document: Document) -> list[Cell]:
    return [
        *_changes(document),
        Cell(65, 0, 110, 15, document.settings.designation, 6),
        Cell(175, 0, 10, 7, document.wording.text(_("Sheet"))),
        Cell(175, 7, 10, 8, size=3.9, counter="PAGE"),
    ]


def surname(name: str) -> str:
    """A title block has room for a surname only: the first word that is not an initial, a degree or a post."""
    words = name.rpartition(",")[2].split() if name.split(",")[0].islower() else name.split(",")[0].split()
    plain = [word for word in words if word[0].isupper() and "." not in word]
    # Cyrillic documents put the surname first; in Latin letters it comes last.
    return (plain[-1] if plain[0].isascii() else plain[0]) if plain else name


def _changes(document: Document) -> Iterator[Cell]:
    for (left, right), heading in zip(pairwise(_LEFT_EDGES), _CHANGE_HEADINGS, strict=True):
        yield Cell(left, 0, right - left, _ROW)
        yield Cell(left, _ROW, right - left, _ROW, thin_top=True)
        yield Cell(left, 2 * _ROW, right - left, _ROW, document.wording.text(heading))
