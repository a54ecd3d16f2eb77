"""Root finding and table reading that fail by naming an input."""

from bisect import bisect_left
from collections.abc import Callable, Sequence

from calculations.i18n import _
from calculations.sheet import Expression, Origin, Quantity, Sheet, Term, constant


def find_root(
    residual: Callable[[float], float], low: float, high: float, failure: Exception, tolerance: float = 1e-7
) -> float:
    """The zero of `residual` between two bounds; `failure` is raised if they do not enclose one."""
    from scipy.optimize import brentq  # Slow to import, and the web process never solves.

    ends = {low: residual(low), high: residual(high)}
    if low > high or not ends[low] * ends[high] <= 0:
        raise failure
    # Passed as arguments: SciPy's wrapper is a reference cycle, and would keep every trial's sheet in memory.
    return float(brentq(_remembering, low, high, args=(residual, ends), xtol=tolerance))


def _remembering(x: float, residual: Callable[[float], float], known: dict[float, float]) -> float:
    return known[x] if x in known else residual(x)


def interpolate(x: Expression | float, xs: Sequence[float], ys: Sequence[float]) -> Expression:
    """Linear interpolation in ascending `xs`, as a printable expression.

    Outside the table it extends the end segment: the caller must raise a check or an error for that.
    """
    node = constant(x)
    upper = min(max(bisect_left(xs, node.value), 1), len(xs) - 1)
    x0, x1, y0, y1 = xs[upper - 1], xs[upper], ys[upper - 1], ys[upper]
    return y0 + (constant(y1) - y0) * (node - x0) / (constant(x1) - x0)


def read_table(
    sheet: Sheet,
    term: Term,
    x: Quantity,
    xs: Sequence[float],
    ys: Sequence[float],
    origin: Origin,
    override: Quantity | None = None,
) -> Quantity:
    """Record a table's own entry as a value, and one between two entries as an interpolation. See `interpolate`."""
    if x.value in xs:
        return sheet.value(term, ys[xs.index(x.value)], origin, override)
    if override is None and origin.typical:
        sheet.say(_("The next value is interpolated between typical values."))
    elif override is None:
        sheet.say(_("The next value is interpolated {origin}.", origin=origin.text))
    return sheet.formula(term, interpolate(x, xs, ys), override)
