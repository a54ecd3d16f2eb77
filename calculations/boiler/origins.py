"""Origins that several parts of the boiler calculation share."""

from calculations.i18n import _
from calculations.sheet import Origin, Quantity, Sheet, Term
from calculations.sources import METHOD_1973, METHOD_1998

ITERATED = Origin(_("found by iteration"))
ASSUMED = Origin(_("refined by iteration"))
USUAL = Origin(_("not confirmed by a document"), typical=True)
RANGE_CHECK = "_range"
BY_METHOD = {
    "1973": Origin(_("by the normative method {source}", source=METHOD_1973)),
    "1998": Origin(_("by the normative method {source}", source=METHOD_1998)),
}


def choose(
    sheet: Sheet, term: Term, suggested: float, origin: Origin, typed: Quantity | None, *, show: bool = True
) -> Quantity:
    """The suggested value unless one is typed. A preset's value keeps its own origin: it is not the author's."""
    if typed is not None and typed.origin is not None:
        return sheet.value(term, typed.value, typed.origin, show=show)
    return sheet.value(term, suggested, origin, typed, show=show)


def check_range(
    sheet: Sheet, name: str, quantity: Quantity, bounds: tuple[float, float], *typed: Quantity | None
) -> None:
    """Fails if a correlation or table is used beyond its bounds, unless a `typed` value replaces its result."""
    if sheet.recording and not any(typed):
        outside = _(
            "{name}: {value:equation} lies outside {low}–{high}, the range of the method's equation or table, so the "
            "result is an estimate. Change the load or the dimensions, or type your own reading.",
            name=quantity.term,
            value=quantity,
            low=bounds[0],
            high=bounds[1],
        )
        sheet.check(f"{name}{RANGE_CHECK}", bounds[0] <= quantity.value <= bounds[1], None, outside)
