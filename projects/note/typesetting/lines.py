"""Breaks a formula into lines: only at a sign, which the next line repeats."""

import math
from collections.abc import Iterator, Sequence

from projects.note.typesetting.boxes import Box, is_plain, set_row
from projects.note.typesetting.notation import (
    EQUALS,
    NEXT,
    OVER,
    TIMES,
    Fence,
    Fraction,
    Node,
    Power,
    Root,
    Row,
    Sign,
    grouped,
)
from projects.note.typesetting.picture import Picture, moved

_CROSS = Sign("×")
# Room for a repeated sign at each end of a line, in ems.
_SIGNS = 2.2
_LEADING = 0.4
# What a line and each kind of break cost. A break at "=" is free.
_LINE, _IN_SUM, _IN_PRODUCT, _IN_BRACKETS = 5, 4, 7, 3
# The font has no ceiling brackets, and a plain "|" would not show which way it faces.
_NAMES = {"||": "abs", "⌈⌉": "ceil"}


def break_lines(row: Row, width: float) -> list[Row]:
    """Rows no wider than `width` ems."""
    return [row] if set_row(row).width <= width else _broken(row, width)


def _broken(row: Row, width: float) -> list[Row]:
    pieces, widths = zip(*_pieces(row, width - _SIGNS), strict=True)
    breaks = _best_breaks(pieces, widths, width)
    lines = []
    for start, end in zip(breaks, [*breaks[1:], len(pieces)], strict=True):
        line = [node for piece in pieces[start:end] for node in piece]
        if start:
            line[:1] = [] if line[0] is NEXT else [_at_break(line[0])]
        lines.append([*line, _at_break(pieces[end][0])] if end < len(pieces) else line)
    return lines


def set_lines(row: Row, width: float) -> list[Box]:
    whole = set_row(row)
    return [whole] if whole.width <= width else [set_row(line) for line in _broken(row, width)]


def stacked(lines: Sequence[Box]) -> Picture:
    """Lines one below another, centred."""
    picture = Picture(max(line.width for line in lines), -_LEADING)
    for line in lines:
        picture.marks += moved(line.marks, (picture.width - line.width) / 2, picture.height + _LEADING + line.up)
        picture.height += _LEADING + line.up + line.down
    return picture


def _at_break(sign: Node) -> Node:
    return _CROSS if sign is TIMES else sign


def _pieces(row: Row, width: float) -> Iterator[tuple[Row, float]]:
    """The row cut before each sign, with widths. A piece that is too wide is rewritten to have more signs."""
    cut: list[Row] = [[]]
    for node in _without_plain_fences(row):
        if isinstance(node, Sign):
            cut.append([])
        cut[-1].append(node)
    for piece in filter(None, cut):
        length = set_row(piece).width
        too_wide = length > width and set_row([node for node in piece if not isinstance(node, Sign)]).width > width
        opened = _widest_opened(piece) if too_wide else piece
        yield from [(piece, length)] if opened == piece else _pieces(opened, width)


def _without_plain_fences(row: Row) -> Iterator[Node]:
    """Brackets of ordinary height look the same as text, and then a line may break inside them."""
    for node in row:
        if isinstance(node, Fence) and is_plain(node):
            yield from ("(", *node.body, ")")
        else:
            yield node


def _widest_opened(piece: Row) -> Row:
    widest = max(piece, key=lambda node: (_opened(node) != [node], set_row([node]).width))
    return [part for node in piece for part in (_opened(node) if node is widest else [node])]


def _opened(node: Node) -> Row:
    """The same value with its outermost structure written along the line."""
    match node:
        case Fraction(top, bottom):
            return [*grouped(top), OVER, *grouped(bottom)]
        case Fence(body, ends):
            return [_NAMES.get(ends, "") + "(", *body, ")"]
        case Root(body, degree):
            return [Power(Fence(body), ["1", OVER, str(degree)])]
        case Power(Fence() as base, exponent):
            return [*_opened(base)[:-1], Power(")", exponent)]
        case Power(base, exponent) if any(isinstance(part, Sign | Fence) for part in exponent):
            return [base, "^", Fence(exponent)]
    return [node]


def _best_breaks(pieces: Sequence[Row], widths: Sequence[float], width: float) -> list[int]:
    """The first piece of each line: few lines, broken at the loosest signs, and of even length."""
    prices, depth = [], 0
    for piece in pieces:
        sign = piece[0]
        prices.append(
            (0 if sign is EQUALS else _IN_PRODUCT if sign in (TIMES, OVER) else _IN_SUM) + depth * _IN_BRACKETS
        )
        texts = [node.base if isinstance(node, Power) else node for node in piece]
        depth += sum(text.count("(") - text.count(")") for text in texts if isinstance(text, str))
    best: list[tuple[float, int]] = [(0, 0)]
    for end in range(1, len(pieces) + 1):
        length, choice = _SIGNS / 2 if end < len(pieces) else 0, (math.inf, 0)
        for start in range(end - 1, -1, -1):
            length += widths[start]
            if length + 0.35 * (pieces[start][0] is TIMES) > width and start < end - 1:
                break
            price = best[start][0] + _LINE + (prices[start] if start else 0) + 2 * (1 - length / width) ** 2
            choice = min(choice, (price, start))
        best.append(choice)
    breaks = [best[-1][1]]
    while breaks[-1]:
        breaks.append(best[breaks[-1]][1])
    return breaks[::-1]
