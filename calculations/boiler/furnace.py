"""Heat transfer in the furnace: the gas temperature at its exit and the heat that its walls absorb."""

from dataclasses import dataclass

from calculations.boiler import flame
from calculations.boiler.balance import Balance
from calculations.boiler.duty import load_field
from calculations.boiler.enclosure import Enclosure, describe_enclosure
from calculations.boiler.furnace_inputs import Furnace
from calculations.boiler.gas_path import GasPath
from calculations.boiler.origins import ASSUMED, USUAL, check_range, choose, flag_equation
from calculations.boiler.roots import root_near
from calculations.i18n import _
from calculations.properties.flue_gas import HIGHEST_ENTHALPY_TEMPERATURE
from calculations.sheet import Expression, InputError, Quantity, Sheet, Term, constant, total
from calculations.sources import FIRE_TUBE, METHOD_1973, METHOD_1998, recommended_by

HOT_AIR = Term("assumed_hot_air_temperature", "°C", _("t_ha | Assumed temperature of the hot air"))
HOT_AIR_ENTHALPY = Term("hot_air_enthalpy", "kJ/{fuel}", _("I_ha^0 | Enthalpy of the theoretical hot air"))
AIR_HEAT = Term("air_heat", "kJ/{fuel}", _("Q_a | Heat brought into the furnace by the air"))
RELEASED = Term("heat_release", "kJ/{fuel}", _("Q_f | Useful heat release in the furnace"))
ADIABATIC = Term("adiabatic_temperature", "°C", _("ϑ_ad | Adiabatic temperature of combustion"))
ADIABATIC_KELVIN = Term("adiabatic_kelvin", "K", _("T_ad | Absolute adiabatic temperature"))
TRIAL = Term("assumed_exit_temperature", "°C", _("ϑ″_f^as | Assumed gas temperature at the furnace exit"))
EXIT_KELVIN = Term("exit_kelvin", "K", _("T″_f | Absolute temperature at the furnace exit"))
EXIT_ENTHALPY = Term("exit_enthalpy", "kJ/{fuel}", _("I″_f | Enthalpy of the gas at the furnace exit"))
HEAT_CAPACITY = Term("heat_capacity", "kJ/({fuel} K)", _("Vc_m | Mean total heat capacity of the products"))
BOLTZMANN = Term("boltzmann", "", _("Bo | Boltzmann number"))
EXIT = Term("exit_temperature", "°C", _("ϑ″_f | Gas temperature at the furnace exit"))
ABSORBED = Term("heat", "kJ/{fuel}", _("Q_r | Heat absorbed in the furnace by radiation"))
FLUX = Term("heat_flux", "kW/m2", _("q_r | Mean heat flux on the radiant surface"))
WINDOW_HEAT = Term("window_heat", "kJ/{fuel}", _("Q_o | Heat radiated through the exit window"))

_STEFAN_BOLTZMANN = 5.67e-11  # kW/(m²·K⁴)
_COLDEST_FLAME = 600  # °C


@dataclass(frozen=True, slots=True)
class Fired:
    """`window` is the part of `heat` that leaves through the exit window for the first surfaces."""

    hot_air: Quantity | None
    adiabatic: Quantity
    position: Quantity | None
    exit_temperature: Quantity
    exit_enthalpy: Quantity
    heat: Quantity
    window: Quantity | None


def boltzmann_number(
    retention: Expression, flow: Expression, capacity: Expression, black_area: Expression, adiabatic: Expression
) -> Expression:
    """`black_area` is the walls' area times their efficiency; `adiabatic` is in kelvins."""
    return retention * flow * capacity / (constant(_STEFAN_BOLTZMANN) * black_area * adiabatic**3)


def exit_by_1973(adiabatic: Expression, parameter: Expression, emissivity: Expression, bo: Expression) -> Expression:
    return adiabatic / (1 + parameter * (emissivity / bo) ** 0.6) - 273


def fire(
    sheet: Sheet, path: GasPath, balance: Balance, hot_air: float, guess: float | None, position: float | None = None
) -> Fired:
    """`hot_air` counts only with an air heater. `position` replaces that of the hottest zone, for a study."""
    furnace = path.inputs.furnace
    source = METHOD_1998 if furnace.edition == "1998" else METHOD_1973
    sheet.say(_("The furnace is calculated by the normative method {source}.", source=source))
    enclosure = describe_enclosure(sheet, path, balance)
    air = sheet.value(HOT_AIR, hot_air, ASSUMED, show=True) if path.air_heaters else None
    released = _heat_release(sheet, path, balance, air)
    adiabatic = path.furnace_curve.temperature(sheet, ADIABATIC, released)
    if adiabatic.value < _COLDEST_FLAME:
        text = _("The flame would reach only {t}. Reduce the excess air, or check the fuel.", t=adiabatic)
        raise InputError(path.inputs.key("excess_air"), text)
    check_range(sheet, "adiabatic", adiabatic, (0, HIGHEST_ENTHALPY_TEMPERATURE))
    kelvin = sheet.formula(ADIABATIC_KELVIN, adiabatic + 273)
    zone = _hottest_zone(sheet, path, position)
    parameter = flame.field_parameter(sheet, enclosure.chamber, zone)

    def exit_at(scope: Sheet, assumed: float) -> tuple[Quantity, Quantity]:
        trial = scope.value(TRIAL, assumed, ASSUMED, show=True)
        enthalpy = path.furnace_curve.enthalpy(scope, EXIT_ENTHALPY, trial)
        at_exit = scope.formula(EXIT_KELVIN, trial + 273)
        capacity = scope.formula(HEAT_CAPACITY, (released - enthalpy) / (adiabatic - trial))
        black_area = enclosure.chamber.efficiency * enclosure.walls
        bo = scope.formula(
            BOLTZMANN, boltzmann_number(balance.retention, balance.design_flow, capacity, black_area, kelvin)
        )
        if furnace.edition == "1998":
            bouguer = flame.effective_bouguer(scope, enclosure.chamber, at_exit)
            found = kelvin / (1 + parameter * bouguer**0.3 / bo**0.6) - 273
        else:
            found = exit_by_1973(kelvin, parameter, flame.furnace_emissivity(scope, enclosure.chamber, at_exit), bo)
        return scope.formula(EXIT, found), enthalpy

    draft, bounds = sheet.draft(), (max(balance.duty.temperature.value, 50), adiabatic.value - 0.01)
    misfit = InputError(load_field(path.inputs), _("The furnace is out of all proportion to this load. Check both."))
    assumed = root_near(lambda trial: exit_at(draft, trial)[0].value - trial, guess, bounds, misfit)
    temperature, enthalpy = exit_at(sheet, assumed)
    sheet.say(_("It equals the assumed temperature; a hand calculation may differ from it by 100 K."))
    heat = sheet.formula(ABSORBED, balance.retention * (released - enthalpy))
    return Fired(air, adiabatic, zone, temperature, enthalpy, heat, _radiated(sheet, path, balance, enclosure, heat))


def _heat_release(sheet: Sheet, path: GasPath, balance: Balance, hot_air: Quantity | None) -> Quantity:
    if hot_air is None and balance.external_heat is None:
        brought = path.firing.excess_air * balance.cold_air
    else:
        hot = path.air_curve.enthalpy(sheet, HOT_AIR_ENTHALPY, hot_air, show=False) if hot_air else balance.intake_air
        brought = path.burner_air * hot
        if path.firing.leaks:
            brought += total(path.firing.leaks) * balance.cold_air
    burnt = balance.available * (100 - balance.q3 - balance.q4 - balance.q6) / (100 - balance.q4)
    released = burnt + sheet.formula(AIR_HEAT, brought)
    if balance.q4.value or balance.q6.value:
        flag_equation(sheet)
    return sheet.formula(RELEASED, released - balance.external_heat if balance.external_heat else released)


def _hottest_zone(sheet: Sheet, path: GasPath, position: float | None) -> Quantity | None:
    term, furnace = Furnace.flame_position.term, path.inputs.furnace
    if path.firing.on_grate and furnace.edition == "1998":
        return None
    if position is not None:
        return sheet.value(term, position, ASSUMED)
    if path.fuel.kind == "solid":
        usual = (0 if path.firing.on_grate else 0.25, USUAL)
    else:
        usual = (0.4 if path.inputs.construction == "fire_tube" else 0.3, recommended_by(FIRE_TUBE))
    return choose(sheet, term, *usual, furnace.flame_position)


def _radiated(sheet: Sheet, path: GasPath, balance: Balance, enclosure: Enclosure, heat: Quantity) -> Quantity | None:
    sheet.formula(FLUX, balance.design_flow * heat / enclosure.radiant)
    window = path.inputs.furnace.window_area
    return sheet.formula(WINDOW_HEAT, heat * window / enclosure.walls) if window else None
