"""Sets a row of notation on a baseline. Lengths are in ems of the surrounding text."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import lru_cache

from calculations.sheet.figures import Point
from calculations.sheet.quantity import Symbol
from projects.note.typesetting.fonts import text_width
from projects.note.typesetting.notation import NEXT, Fence, Fraction, Node, Power, Root, Row, Sign, slanted
from projects.note.typesetting.picture import Glyphs, Mark, Path, Picture, moved

SCRIPT = 0.7
_UP, _DOWN = 0.7, 0.2
# The height of a minus sign, and so of a fraction's bar.
_AXIS = 0.33
_RULE = 0.05
_GAP = 0.13
_RAISE, _LOWER = 0.4, 0.22
# An ordinary bracket covers a symbol with both scripts.
_PLAIN_BRACKET = 1.45


@dataclass(slots=True)
class Box:
    """Marks around a baseline that starts at (0, 0). Boxes are shared, so only a box's maker adds to it."""

    width: float = 0
    up: float = 0
    down: float = 0
    marks: list[Mark] = field(default_factory=list)

    def put(self, box: Box, x: float, y: float = 0) -> None:
        self.marks += moved(box.marks, x, y)
        self.width = max(self.width, x + box.width)
        self.up, self.down = max(self.up, box.up - y), max(self.down, box.down + y)

    def write(self, text: str, size: float, italic: bool = False) -> None:
        """Add text at the right end, as part of the last run if it continues one."""
        last = self.marks[-1] if self.marks else None
        if isinstance(last, Glyphs) and (last.y, last.size, last.italic) == (0, size, italic):
            self.marks[-1] = Glyphs(last.x, 0, last.text + text, size, italic)
        else:
            self.marks.append(Glyphs(self.width, 0, text, size, italic))
            self.up, self.down = max(self.up, _UP * size), max(self.down, _DOWN * size)
        self.width += text_width(text, italic) * size

    def picture(self) -> Picture:
        return Picture(self.width, self.up + self.down, moved(self.marks, 0, self.up))


def set_row(row: Row, size: float = 1, *, tight: bool = False) -> Box:
    """In a `tight` row, as in an exponent, signs have no space around them."""
    box = Box()
    _extend(box, row, size, tight)
    return box


def _extend(box: Box, row: Row, size: float, tight: bool) -> None:
    for node in row:
        if isinstance(node, str):
            box.write(node, size)
        elif isinstance(node, Sign):
            box.write("; " if node is NEXT else node.text if tight else f" {node.text} ", size)
        elif isinstance(node, Symbol):
            box.put(set_symbol(node, size), box.width)
        elif isinstance(node, Fence):
            _fence(box, node, size, tight)
        elif isinstance(node, Fraction):
            _fraction(box, node, size)
        elif isinstance(node, Power):
            _power(box, node.base, set_row(node.exponent, size * SCRIPT, tight=True), size)
        else:
            _root(box, node, size, tight)


@lru_cache(maxsize=4096)
def set_symbol(symbol: Symbol, size: float = 1) -> Box:
    return _scripted(symbol, set_row([symbol.superscript], size * SCRIPT) if symbol.superscript else None, size)


def _scripted(symbol: Symbol, above: Box | None, size: float) -> Box:
    box, letters = Box(), symbol.base.rstrip("′″‴")
    for text, italic in slanted(letters):
        box.write(text, size, italic)
    # A subscript tucks under the primes; whatever is raised clears a leaning letter.
    foot, lean = box.width, 0.07 * size if letters[-1:].isascii() else 0.02 * size
    shoulder = foot + lean
    if primes := symbol.base[len(letters) :]:
        box.put(set_row([primes], size), shoulder)
        shoulder = box.width
    if symbol.subscript:
        box.put(set_row([symbol.subscript], size * SCRIPT), foot + 0.02 * size, _LOWER * size)
    if above is not None:
        box.put(above, shoulder, -max(_RAISE * size, above.down + 0.26 * size))
    box.width += 0.03 * size
    return box


def _power(box: Box, base: Node, exponent: Box, size: float) -> None:
    if isinstance(base, Symbol):
        box.put(_scripted(base, exponent, size), box.width)
        return
    below = set_row([base], size)
    box.put(below, box.width)
    box.put(exponent, box.width + 0.03 * size, -max(below.up - 0.32 * size, exponent.down + 0.26 * size))


def _fraction(box: Box, fraction: Fraction, size: float) -> None:
    top, bottom = set_row(fraction.top, size), set_row(fraction.bottom, size)
    left, width, bar = box.width + 0.06 * size, max(top.width, bottom.width) + 0.2 * size, -_AXIS * size
    box.put(top, left + (width - top.width) / 2, bar - _GAP * size - top.down)
    box.put(bottom, left + (width - bottom.width) / 2, bar + (_GAP + 0.05) * size + bottom.up)
    box.marks.append(Path([(left, bar), (left + width, bar)], _RULE * size))
    box.width = left + width + 0.06 * size


def _root(box: Box, root: Root, size: float, tight: bool) -> None:
    body = set_row(root.body, size, tight=tight)
    left, top, bottom = box.width + 0.1 * size, -body.up - 0.17 * size, body.down
    knee, start = bottom - min(0.5 * (bottom - top), 0.8 * size), left + 0.68 * size
    if root.degree != 2:
        box.put(set_row([str(root.degree)], 0.6 * size), left, knee - 0.14 * size)
    box.put(body, start)
    box.width += 0.1 * size
    hook = [(left, knee + 0.08 * size), (left + 0.12 * size, knee), (left + 0.33 * size, bottom)]
    box.marks.append(Path([*hook, (left + 0.58 * size, top), (box.width, top)], _RULE * size))
    box.up, box.width = max(box.up, -top + _RULE * size), box.width + 0.06 * size


def is_plain(fence: Fence) -> bool:
    return fence.ends == "()" and all(isinstance(node, str | Sign | Symbol) for node in fence.body)


def _fence(box: Box, fence: Fence, size: float, tight: bool) -> None:
    if is_plain(fence):
        _extend(box, ["(", *fence.body, ")"], size, tight)
        return
    body = set_row(fence.body, size, tight=tight)
    if fence.ends == "()" and body.up + body.down <= _PLAIN_BRACKET * size:
        left, right = set_row(["("], size), set_row([")"], size)
    else:
        left, right = (set_bracket(end, body.up + 0.05 * size, body.down + 0.05 * size, size) for end in fence.ends)
    for part in (left, body, right):
        box.put(part, box.width)


def set_bracket(end: str, up: float, down: float, size: float) -> Box:
    """Drawn, not taken from the font, so that it has any height."""
    width, outer, inner = 0.42 * size, 0.07 * size, 0.36 * size
    points: list[Point]
    if end in "()":
        heights = [step / 5 - 1 for step in range(11)]
        sides = [(outer, height) for height in heights] + [(outer + 0.08 * size, height) for height in heights[::-1]]
        points = [(x + (inner - x) * abs(y) ** 2.4, (down - up) / 2 + y * (down + up) / 2) for x, y in sides]
    else:
        points = [(width / 2, down), (width / 2, -up), *([(width, -up)] if end != "|" else [])]
    if end in ")⌉":
        points = [(width - x, y) for x, y in points]
    return Box(
        width, up, down, [Path(points, 0.01 * size, fill="black") if end in "()" else Path(points, _RULE * size)]
    )
