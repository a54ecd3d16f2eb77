"""The mean temperature difference. Effectiveness relations of heat exchangers stand in for the nomograms of ψ.

P is one stream's change of temperature over the inlet difference, R the other's change over this one's, and N the
number of transfer units of the first stream.
"""

import math

from calculations.boiler.surface_inputs import Readings
from calculations.boiler.surfaces.stage import Job, NoHead
from calculations.i18n import _
from calculations.sheet import Origin, Quantity, Sheet, Term, ln
from calculations.solvers import find_root

LARGER = Term("larger_difference", "K", _("Δt_max | Larger of the end temperature differences"))
SMALLER = Term("smaller_difference", "K", _("Δt_min | Smaller of the end temperature differences"))
COUNTER = Term("counterflow_head", "K", _("Δt_cf | Mean temperature difference in counterflow"))
HEAD = Term("head", "K", _("Δt | Mean temperature difference"))
EFFECT = Term("flow_p", "", _("P | Heating of the medium over the inlet temperature difference"))
RATIO = Term("flow_r", "", _("R | Cooling of the gas over the heating of the medium"))

_RELATIONS = Origin(_("from the effectiveness relations of this flow arrangement, in place of the nomogram"))
_MOST_UNITS = 60
_NEGLIGIBLE = 1e-6


def counterflow_units(p: float, r: float) -> float:
    if p >= 1 or p * r >= 1:
        raise NoHead
    return p / (1 - p) if abs(1 - r) < _NEGLIGIBLE else math.log((1 - r * p) / (1 - p)) / (1 - r)


def _counterflow_effect(units: float, r: float) -> float:
    if abs(1 - r) < _NEGLIGIBLE:
        return units / (1 + units)
    grown = math.expm1(units * (1 - r))
    return grown / (grown + 1 - r)


def cross_flow_factor(p: float, r: float, passes: float) -> float:
    """Passes in overall counterflow; P belongs to the stream that mixes within a pass."""
    # In a counterflow chain the equivalent counterflow units add up, so each pass has an equal part of them.
    each = counterflow_units(p, r) / passes
    inner = 1 + r * math.log(1 - _counterflow_effect(each, r))
    if inner <= 0:
        raise NoHead
    return each / (-math.log(inner) / r)


def mixed_flow_factor(p: float, r: float, parallel_share: float) -> float:
    """A parallel-flow part and a counterflow part, one after the other."""
    if r > 1:
        p, r = p * r, 1 / r
    needed = counterflow_units(p, r)

    def shortfall(units: float) -> float:
        parallel = -math.expm1(-parallel_share * units * (1 + r)) / (1 + r)
        return needed - counterflow_units(parallel, r) - (1 - parallel_share) * units

    if shortfall(needed) <= 0:
        return 1
    return needed / find_root(shortfall, needed, _MOST_UNITS, NoHead(), 1e-10)


def _log_mean(sheet: Sheet, term: Term, *ends: tuple[Quantity, Quantity]) -> Quantity:
    small, large = sorted((gas - medium for gas, medium in ends), key=lambda difference: difference.value)
    if small.value <= 0:
        raise NoHead
    larger, smaller = sheet.formula(LARGER, large), sheet.formula(SMALLER, small)
    if larger.value < 1.001 * smaller.value:
        return sheet.formula(term, (larger + smaller) / 2)
    return sheet.formula(term, (larger - smaller) / ln(larger / smaller))


def head_over_water(sheet: Sheet, job: Job, leaving: Quantity, water: Quantity) -> Quantity:
    return _log_mean(sheet, HEAD, (job.inlet, water), (leaving, water))


def head_of_two_streams(sheet: Sheet, job: Job, leaving: Quantity, cold: Quantity, warm: Quantity) -> Quantity:
    """The medium is heated from `cold` to `warm`."""
    surface, typed, term = job.surface, job.own.flow_factor, Readings.flow_factor.term
    flow = "cross" if surface.kind == "air_heater" else surface.flow
    if typed is None and flow == "parallel":
        return _log_mean(sheet, HEAD, (job.inlet, cold), (leaving, warm))
    steady = min(warm.value - cold.value, job.inlet.value - leaving.value) < _NEGLIGIBLE
    plain = steady or (typed is None and flow == "counter")
    counter = _log_mean(sheet, HEAD if plain else COUNTER, (job.inlet, warm), (leaving, cold))
    if plain:
        return counter
    p = sheet.formula(EFFECT, (warm - cold) / (job.inlet - cold)).value
    r = sheet.formula(RATIO, (job.inlet - leaving) / (warm - cold)).value
    try:
        factor = sheet.value(term, _flow_factor(job, flow, p, r), _RELATIONS, typed, show=True)
    except NoHead:
        if typed is None:
            raise
        factor = sheet.value(term, 0, _RELATIONS, typed)
    return sheet.formula(HEAD, factor * counter)


def _flow_factor(job: Job, flow: str, p: float, r: float) -> float:
    surface = job.surface
    if flow != "cross":
        share = surface.parallel_share.value if flow == "mixed" else float(flow == "parallel")
        return mixed_flow_factor(p, r, share)
    # The stream outside the tubes is the one that mixes.
    if surface.kind == "air_heater":
        return cross_flow_factor(p, r, surface.air_passes.value)
    return cross_flow_factor(p * r, 1 / r, surface.passes.value)
