"""Convection across a bank of tubes and along the inside of a tube."""

from dataclasses import dataclass

from calculations.boiler.origins import BY_METHOD, check_range, flag_equation
from calculations.boiler.surface_inputs import Surface
from calculations.i18n import _
from calculations.sheet import Expression, Quantity, Sheet, Term, cbrt, constant, minimum, sqrt
from calculations.sheet.expression import Operand

ACROSS = Term("relative_transverse_pitch", "", _("σ_1 | Relative transverse pitch"))
ALONG = Term("relative_longitudinal_pitch", "", _("σ_2 | Relative longitudinal pitch"))
PITCH_RATIO = Term("pitch_ratio", "", _("φ_σ | Parameter of the staggered pitches"))
PITCH_FACTOR = Term("pitch_factor", "", _("C_s | Correction for the tube pitches"))
ROW_FACTOR = Term("row_factor", "", _("C_z | Correction for the number of rows"))
LENGTH_FACTOR = Term("length_factor", "", _("C_l | Correction for the length of the tubes"))
REYNOLDS = Term("reynolds", "", _("Re | Reynolds number"))
NUSSELT = Term("nusselt", "", _("Nu | Nusselt number"))
GRAETZ = Term("graetz", "", _("Gz | Graetz number"))
LAMINAR_END = Term("laminar_nusselt", "", _("Nu_lam | Nusselt number where laminar flow ends"))
TURBULENT_START = Term("turbulent_nusselt", "", _("Nu_turb | Nusselt number where turbulent flow begins"))

BANK_REYNOLDS = (1500, 100_000)
LAMINAR, TURBULENT = 2300, 10_000
_DEEP_BANK = 10  # rows
_LONG_TUBE = 50  # diameters


@dataclass(frozen=True, slots=True)
class Flow:
    speed: Quantity
    viscosity: Quantity
    conductivity: Quantity
    prandtl: Quantity


def across_bank(sheet: Sheet, surface: Surface, flow: Flow, *typed: Quantity | None) -> Expression:
    """The heat-transfer coefficient. A `typed` value that replaces it silences the checks of range."""
    diameter = surface.tube_diameter
    across = sheet.formula(ACROSS, surface.transverse_pitch / diameter)
    along = sheet.formula(ALONG, surface.longitudinal_pitch / diameter)
    reynolds = sheet.formula(REYNOLDS, flow.speed * diameter / (1000 * flow.viscosity))
    check_range(sheet, "reynolds", reynolds, BANK_REYNOLDS, *typed)
    if surface.layout == "in_line":
        pitches, rows = _in_line(sheet, across, along), 0.91 + 0.0125 * (surface.rows - 2)
        factor, power = 0.2, 0.65
    else:
        ratio = sheet.formula(PITCH_RATIO, (across - 1) / (sqrt(across**2 / 4 + along**2) - 1))
        check_range(sheet, "pitches", ratio, (0.1, 4.5), *typed)
        tight = ratio.value > 1.7 and across.value < 3
        pitches = sheet.formula(PITCH_FACTOR, 0.77 * sqrt(ratio) if tight else 0.95 * ratio**0.1)
        rows = 3.12 * surface.rows**0.05 - 2.5 if across.value < 3 else 4 * surface.rows**0.02 - 3.2
        factor, power = 0.36, 0.6
    deep = surface.rows.value >= _DEEP_BANK
    if not deep and surface.layout == "in_line":
        flag_equation(sheet)
    of_rows = sheet.value(ROW_FACTOR, 1, BY_METHOD["1998"]) if deep else sheet.formula(ROW_FACTOR, rows)
    nusselt = sheet.formula(NUSSELT, factor * of_rows * pitches * reynolds**power * flow.prandtl**0.33)
    return 1000 * nusselt * flow.conductivity / diameter


def _in_line(sheet: Sheet, across: Quantity, along: Quantity) -> Quantity:
    if across.value <= 1.5 or along.value >= 2:
        return sheet.value(PITCH_FACTOR, 1, BY_METHOD["1998"])
    capped = minimum(across, 3) if across.value > 3 else across
    return sheet.formula(PITCH_FACTOR, 1 / (1 + (2 * capped - 3) * (1 - along / 2) ** 3) ** 2)


def along_tube(
    sheet: Sheet, flow: Flow, bore: Quantity, length: Quantity | None, *typed: Quantity | None
) -> Expression:
    """The coefficient in a tube of this bore, in metres. With no `length` only turbulent flow is provided for."""
    reynolds = sheet.formula(REYNOLDS, flow.speed * bore / flow.viscosity)
    if length is None:
        check_range(sheet, "reynolds", reynolds, (TURBULENT, 5e6), *typed)
    if length is None or reynolds.value >= TURBULENT:
        found = _turbulent(sheet, flow, reynolds, bore, length)
    elif reynolds.value <= LAMINAR:
        sheet.say(_("The flow is laminar, and Hausen's equation applies."))
        found = _laminar(sheet, flow, reynolds, bore, length)
    else:
        sheet.say(_("The flow is transitional: the Nusselt number is interpolated between laminar and turbulent flow."))
        low = sheet.formula(LAMINAR_END, _laminar(sheet, flow, LAMINAR, bore, length))
        high = sheet.formula(TURBULENT_START, _turbulent(sheet, flow, TURBULENT, bore, length))
        found = low + (high - low) * (reynolds - LAMINAR) / (TURBULENT - LAMINAR)
    return sheet.formula(NUSSELT, found) * flow.conductivity / bore


def _turbulent(sheet: Sheet, flow: Flow, reynolds: Operand, bore: Quantity, length: Quantity | None) -> Expression:
    sheet.say(_("The equations of turbulent flow in a tube are typical: no document at hand confirms them."))
    developed = 0.023 * constant(reynolds) ** 0.8 * flow.prandtl**0.4
    if length is None or length.value >= _LONG_TUBE * bore.value:
        return developed
    return developed * sheet.formula(LENGTH_FACTOR, 1 + 2 * bore / length)


def _laminar(sheet: Sheet, flow: Flow, reynolds: Operand, bore: Quantity, length: Quantity) -> Expression:
    graetz = sheet.formula(GRAETZ, reynolds * flow.prandtl * bore / length)
    return 3.66 + 0.0668 * graetz / (1 + 0.04 * cbrt(graetz**2))
