"""Origins that several parts of the boiler calculation share."""

from calculations.i18n import _
from calculations.sheet import Origin, Quantity, Sheet, Term
from calculations.sources import METHOD_1973, METHOD_1998

ITERATED = Origin(_("found by iteration"))
ASSUMED = Origin(_("assumed, and refined by iteration"))
USUAL = Origin(_("a usual value, not confirmed by a document"), typical=True)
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
