"""Tells a wrong step from a right one that carries an earlier mistake."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from calculations.sheet import Expression, Quantity, Sheet
from calculations.sheet.expression import evaluate
from projects.models import Attempt


def all_quantities(sheets: Iterable[Sheet]) -> dict[str, Quantity]:
    """By anchor, in the order of calculation. A stored sheet has the formulas of its own step only."""
    return {one.anchor: one for sheet in sheets for one in (*sheet.given.values(), *sheet.values.values())}


def source_of(quantity: Quantity, known: Mapping[str, Quantity]) -> Quantity:
    """The quantity under its first name."""
    quantity = known.get(quantity.anchor, quantity)
    while quantity.link is not None:
        quantity = known.get(quantity.link.anchor, quantity.link)
    return quantity


@dataclass(frozen=True)
class Judgement:
    verdict: str
    # The key of the first quantity that went wrong, if any did.
    culprit: str = ""


def judge(known: Mapping[str, Quantity], key: str, own: Mapping[str, float], tolerance: float) -> Judgement:
    """`own` holds the student's values by key, this checkpoint's among them; `tolerance` is in per cent."""

    def agrees(answer: float, value: float) -> bool:
        # The small floor lets a typed 0 match a residual.
        return abs(answer - value) <= max(abs(value) * tolerance / 100, 1e-9)

    if agrees(own[key], known[key].value):
        return Judgement(Attempt.Verdict.RIGHT)
    earlier = _ancestors(known, key)
    followed = _follow(earlier, own)
    slips = [
        one.key
        for one in earlier
        if one.anchor in own and not any(agrees(own[one.anchor], value) for value in (one.value, followed[one.anchor]))
    ]
    if key in slips:
        return Judgement(Attempt.Verdict.WRONG, slips[0])
    # With no slip beyond the tolerance, small errors have added up: name the largest.
    rough = [one for one in earlier[:-1] if one.anchor in own and one.value]
    largest = max(rough, key=lambda one: abs(own[one.anchor] / one.value - 1), default=known[key])
    return Judgement(Attempt.Verdict.CARRIED, slips[0] if slips else largest.key)


def _ancestors(known: Mapping[str, Quantity], key: str) -> list[Quantity]:
    """The quantity and all that it rests on, in the order of calculation."""
    found, waiting = {key}, [key]
    while waiting:
        fresh = {one.anchor for one in known[waiting.pop()].operands() if one.anchor in known} - found
        found |= fresh
        waiting += fresh
    return [one for anchor, one in known.items() if anchor in found]


def _follow(quantities: Iterable[Quantity], own: Mapping[str, float]) -> dict[str, float]:
    """What each formula gives with the student's own numbers for its operands, however far back they lie."""
    followed: dict[str, float] = {}

    def students(leaf: Expression) -> float:
        if not isinstance(leaf, Quantity):
            return leaf.value
        return own.get(leaf.anchor, followed.get(leaf.anchor, leaf.value))

    for one in quantities:
        made_from = one.expression or one.link
        followed[one.anchor] = one.value if made_from is None else evaluate(made_from, students)
    return followed
