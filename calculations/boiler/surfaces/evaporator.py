"""Surfaces with water of one temperature behind the wall: festoon, bank, turning chamber and smoke tubes."""

from calculations.boiler.origins import flag_equation
from calculations.boiler.surface_inputs import Readings, Surface
from calculations.boiler.surfaces import gas_side
from calculations.boiler.surfaces.head import head_over_water
from calculations.boiler.surfaces.stage import Job, Stage, heat_given, heat_transferred, leaving_gas
from calculations.i18n import _
from calculations.sheet import Quantity, Sheet, Term, arctan, sqrt

ROW_SHARE = Term("row_angular", "", _("x_0 | Angular coefficient of one row of tubes"))
CAUGHT = Term("window_heat", "kJ/{fuel}", _("Q_rad | Furnace radiation taken by this surface"))
PASSED = Term("passed_heat", "kJ/{fuel}", _("Q_pass | Furnace radiation that passes the festoon"))


def evaporate(sheet: Sheet, job: Job, exit_temperature: float) -> Stage:
    water = job.balance.duty.temperature
    leaving, enthalpy = leaving_gas(sheet, job, exit_temperature)
    heat = heat_given(sheet, job, enthalpy)
    head = head_over_water(sheet, job, leaving, water)
    gas = gas_side.flowing_gas(sheet, job, leaving)
    overall = gas_side.overall_to_water(sheet, job, gas, water)
    return Stage(
        job, leaving, enthalpy, water, water, heat, heat_transferred(sheet, job, overall, gas.passage.area, head)
    )


def share_radiation(
    sheet: Sheet, surface: Surface, falling: Quantity | None
) -> tuple[Quantity | None, Quantity | None]:
    """What a surface takes of the furnace window's radiation, and what it lets through."""
    if falling is None or surface.kind not in ("festoon", "bank", "superheater"):
        return None, None
    if surface.kind == "festoon":
        ratio = surface.tube_diameter / surface.transverse_pitch
        row = sheet.formula(ROW_SHARE, 1 - sqrt(1 - ratio**2) + ratio * arctan(sqrt(1 / ratio**2 - 1)))
        if surface.rows.value > 1:
            flag_equation(sheet, surface.own.angular)
        angular = sheet.formula(Readings.angular.term, 1 - (1 - row) ** surface.rows, surface.own.angular)
        caught = sheet.formula(CAUGHT, angular * falling)
        passed = sheet.formula(PASSED, falling - caught)
    else:
        caught, passed = sheet.let(CAUGHT, falling, show=True), None
    sheet.say(_("The furnace's heat already includes this radiation, so the gas side of this surface leaves it out."))
    return caught, passed
