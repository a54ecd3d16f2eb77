"""The shaft of a stack: its material, standard sizes and wall. The fans read the same description."""

from collections.abc import Iterable

from calculations.boiler.origins import USUAL
from calculations.catalogues import read_toml
from calculations.i18n import _
from calculations.inputs import Choice, Inputs, Number, OptionalNumber
from calculations.sheet import PI, Expression, InputError, Quantity, Sheet, Term
from calculations.stack.flue import BY_HANDBOOK, Firing, given_or

HEIGHT = Term("height", "m", _("H | Height of the stack"))
MOUTH = Term("mouth_diameter", "m", _("D_0 | Diameter of the stack's mouth"))
EXIT_SPEED = Term("exit_speed", "m/s", _("w_0 | Gas speed at the mouth"))
STACK_FLOW = Term("stack_flow", "m3/s", _("V_1 | Gas flow through one stack"))
FRICTION = Term("friction", "", _("λ_st | Friction factor of the stack"))
TAPER = Term("taper", "", _("i | Slope of the stack's inner wall"))

SIZES = read_toml("stacks")
MATERIALS = {"brick": _("Brick"), "concrete": _("Reinforced concrete"), "steel": _("Steel")}
HEIGHT_LIMITS = (2, 500)
MOUTH_LIMITS = (0.05, 100)


class Shaft(Inputs):
    material = Choice(_("Material of the stack"), MATERIALS, supplied_by="stack.material")
    stack_count = Number(
        _("z | Number of identical stacks"),
        limits=(1, 20),
        default=1,
        whole=True,
        supplied_by="stack.stack_count",
        advanced=True,
    )
    taper = OptionalNumber(
        TAPER.label,
        limits=(0, 0.05),
        supplied_by="stack.taper",
        help=_("Leave empty for 0.02 in a brick or concrete stack and 0 in a steel one."),
        advanced=True,
    )


def wall(sheet: Sheet, shaft: Shaft, mouth: Quantity) -> tuple[Quantity, Quantity]:
    """The friction factor and the slope, as given with equation (3.23)."""
    if shaft.material != "steel":
        return sheet.value(FRICTION, 0.05, BY_HANDBOOK), given_or(sheet, TAPER, shaft.taper, 0.02, BY_HANDBOOK)
    friction = sheet.value(FRICTION, 0.015 if mouth.value >= 2 else 0.02, BY_HANDBOOK)
    return friction, given_or(sheet, TAPER, shaft.taper, 0, USUAL)


def speed_at(mouth: Quantity, flow: Quantity) -> Expression:
    return 4 * flow / (PI * mouth**2)


def stack_count_problems(shaft: Shaft, firing: Firing) -> Iterable[InputError]:
    if shaft.stack_count.value > firing.boiler_count.value:
        yield InputError(shaft.stack_count, _("There cannot be more stacks than boilers: {n}.", n=firing.boiler_count))
