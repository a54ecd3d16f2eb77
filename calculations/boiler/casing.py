"""Heat that the casing of a fire-tube boiler loses to the room."""

from calculations.boiler.inputs import BoilerInputs
from calculations.boiler.origins import check_range, flag_equation
from calculations.i18n import _
from calculations.properties import air
from calculations.sheet import PI, Quantity, Sheet, Term, cbrt
from calculations.sources import FIRE_TUBE, HEAT_ENGINEERING, cite_table

AREA = Term("area", "m2", _("F_cas | Area of the casing"))
FILM = Term("film_temperature", "°C", _("t_film | Mean temperature of the air at the casing"))
VISCOSITY = Term("air_viscosity", "m2/s", _("ν_a | Kinematic viscosity of the air"))
CONDUCTIVITY = Term("air_conductivity", "W/(m K)", _("λ_a | Thermal conductivity of the air"))
PRANDTL = Term("air_prandtl", "", _("Pr_a | Prandtl number of the air"))
GRASHOF = Term("grashof", "", _("Gr | Grashof number"))
CONVECTION = Term("convection", "W/(m2 K)", _("α_cas | Coefficient of free convection from the casing"))
LOSS = Term("loss", "kW", _("Q_cas | Heat lost by the casing"))

AIR_TABLE = cite_table(HEAT_ENGINEERING, "А.1")


def air_properties(sheet: Sheet, temperature: Quantity) -> tuple[Quantity, Quantity, Quantity]:
    """Viscosity, conductivity and Prandtl number."""
    found = air.transport(temperature.value)
    return (
        sheet.value(VISCOSITY, found.viscosity, AIR_TABLE),
        sheet.value(CONDUCTIVITY, found.conductivity, AIR_TABLE),
        sheet.value(PRANDTL, found.prandtl, AIR_TABLE),
    )


def casing_loss(sheet: Sheet, inputs: BoilerInputs) -> Quantity:
    sheet.say(_("External cooling follows from free convection on a horizontal cylinder {source}.", source=FIRE_TUBE))
    diameter, wall, room = inputs.casing_diameter, inputs.casing_temperature, inputs.room_temperature
    area = sheet.formula(AREA, PI * diameter * (inputs.casing_length + diameter / 2))
    film = sheet.formula(FILM, (wall + room) / 2)
    viscosity, conductivity, prandtl = air_properties(sheet, film)
    grashof = sheet.formula(GRASHOF, 9.81 * diameter**3 * (wall - room) / ((film + 273) * viscosity**2))
    check_range(sheet, "grashof", grashof, (3e7, 1e13))
    flag_equation(sheet)
    flux = sheet.formula(CONVECTION, 0.135 * conductivity / diameter * cbrt(grashof * prandtl)) * (wall - room)
    if inputs.casing_emissivity is not None:
        flux += 5.67 * inputs.casing_emissivity * (((wall + 273) / 100) ** 4 - ((room + 273) / 100) ** 4)
    return sheet.formula(LOSS, flux * area / 1000)
