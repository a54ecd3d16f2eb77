"""Short texts inside pictures: wrapped, aligned and shrunk to their room."""

import re
from collections.abc import Callable, Sequence

from calculations.sheet.quantity import Symbol
from projects.note.typesetting.boxes import Box, set_row
from projects.note.typesetting.fonts import text_width
from projects.note.typesetting.notation import Row
from projects.note.typesetting.picture import Mark, moved

Label = Sequence[str | Symbol]
# Puts words into the note's language, with sources and tables by their numbers.
Speaker = Callable[[object], Label]

LEADING = 1.15
ALIGNMENTS = {"start": 0.0, "middle": 0.5, "end": 1.0}
_POWER_OF_TEN = re.compile(r"((?:−?\d[.,]?\d*·)?10)([⁻⁰¹²³⁴-⁹]+)")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "−0123456789")


def raised_powers(text: str) -> list[str | Symbol]:
    """The font has no superscript minus or zero, so a number with a power of ten is set as a symbol would be."""
    parts = _POWER_OF_TEN.split(text)
    runs: list[str | Symbol] = [parts[0]]
    for base, power, rest in zip(parts[1::3], parts[2::3], parts[3::3], strict=True):
        runs += [Symbol(base, "", power.translate(_LOWERED)), rest]
    return [run for run in runs if run]


def words_of(label: Label) -> list[list[str | Symbol]]:
    """The parts between which a line may break."""
    words: list[list[str | Symbol]] = [[]]
    for run in (part for one in label for part in (raised_powers(one) if isinstance(one, str) else [one])):
        for part in re.split(r"([ \n]+)", run) if isinstance(run, str) else [run]:
            if isinstance(part, str) and part and not part.strip(" \n"):
                words.append([])
            elif part:
                words[-1].append(part)
    return [word for word in words if word]


def wrap(label: Label, width: float, size: float) -> list[Box]:
    lines: list[Row] = []
    room = 0.0
    for word in words_of(label):
        length = set_row([*word], size).width
        if lines and length <= room:
            lines[-1] += [" ", *word]
        else:
            lines.append(list(word))
            room = width
        room -= length + text_width(" ") * size
    return [set_row(line, size) for line in lines]


def placed(lines: Sequence[Box], x: float, y: float, size: float, align: float = 0.5) -> list[Mark]:
    """The lines centred vertically on y. `align` is the share of a line that lies left of x."""
    first = y + 0.32 * size - (len(lines) - 1) * LEADING * size / 2
    return [
        mark
        for place, line in enumerate(lines)
        for mark in moved(line.marks, x - align * line.width, first + place * LEADING * size)
    ]


def fitted(label: Label, width: float, height: float, size: float) -> tuple[list[Box], float]:
    """The lines at the largest size, up to the one given, at which they fit."""
    while True:
        lines = wrap(label, width, size)
        if len(lines) * LEADING * size <= height and all(line.width <= width for line in lines):
            return lines, size
        if size < 0.3:
            return lines, size
        size *= 0.95


def within(label: Label, x: float, y: float, width: float, height: float, size: float) -> list[Mark]:
    """The label in the middle of a rectangle."""
    lines, size = fitted(label, width - 0.8, height - 0.4, size)
    return placed(lines, x + width / 2, y + height / 2, size)
