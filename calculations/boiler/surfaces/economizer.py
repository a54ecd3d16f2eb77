"""Steel and cast-iron economizers."""

from calculations.boiler import isobar
from calculations.boiler.duty import BOILING_MARGIN
from calculations.boiler.origins import ASSUMED, USUAL, check_range
from calculations.boiler.surface_inputs import Readings
from calculations.boiler.surfaces import gas_side
from calculations.boiler.surfaces.head import head_of_two_streams
from calculations.boiler.surfaces.stage import (
    MEAN_MEDIUM,
    MEDIUM_EXIT,
    MEDIUM_INLET,
    Job,
    Stage,
    heat_given,
    heat_transferred,
    leaving_gas,
)
from calculations.i18n import _
from calculations.properties import water
from calculations.sheet import Expression, InputError, Quantity, Sheet, Term
from calculations.sources import STEAM_TABLES

WATER_IN = Term("water_inlet_enthalpy", "kJ/kg", _("h′ | Enthalpy of the water at the inlet"))
WATER_OUT = Term("water_exit_enthalpy", "kJ/kg", _("h″ | Enthalpy of the water at the exit"))
NOTIONAL = Term("notional_temperature", "°C", _("t_not | Notional temperature of the boiling water"))
LATENT = Term("latent_heat", "kJ/kg", _("r | Heat of evaporation"))
STEAM_SHARE = Term("steam_share", "%", _("x_ec | Share of the water that turns to steam"))
NOMINAL = Term("nominal_coefficient", "W/(m2 K)", _("k_n | Coefficient of finned cast-iron tubes at this speed"))
TEMPERATURE_FACTOR = Term("temperature_factor", "", _("C_ϑ | Correction for the gas temperature"))
OIL_FACTOR = Term("oil_factor", "", _("C_oil | Correction for deposits of fuel oil"))

MOST_STEAM = 30  # %
_CAST_IRON_SPEEDS = (4, 12)


def entering_water(
    sheet: Sheet, job: Job, from_colder: float | None, desuperheating: Quantity | None
) -> tuple[Quantity, Quantity]:
    """Enthalpy and temperature: of the feed water, warmed by any desuperheater, or as assumed behind a colder stage."""
    duty = job.balance.duty
    if from_colder is not None:
        enthalpy = sheet.value(WATER_IN, from_colder, ASSUMED, show=True)
    elif duty.steam is not None and desuperheating is not None and desuperheating.value:
        enthalpy = sheet.formula(WATER_IN, duty.feed_enthalpy + desuperheating * duty.steam.flow / duty.water_flow)
    else:
        return sheet.let(WATER_IN, duty.feed_enthalpy), sheet.let(MEDIUM_INLET, duty.feed_temperature, show=True)
    return enthalpy, _temperature(sheet, MEDIUM_INLET, job, enthalpy)


def _temperature(sheet: Sheet, term: Term, job: Job, enthalpy: Quantity) -> Quantity:
    found = isobar.water_temperature(job.balance.duty.pressure.value, enthalpy.value)
    return sheet.value(term, found, STEAM_TABLES, show=True)


def heat_water(sheet: Sheet, job: Job, entering: tuple[Quantity, Quantity], exit_temperature: float) -> Stage:
    duty, (cold_enthalpy, cold) = job.balance.duty, entering
    leaving, enthalpy = leaving_gas(sheet, job, exit_temperature)
    heat = heat_given(sheet, job, enthalpy)
    carried = sheet.formula(WATER_OUT, cold_enthalpy + job.balance.design_flow * heat / duty.water_flow)
    notional = warm = _temperature(sheet, MEDIUM_EXIT, job, carried)
    if carried.value > duty.boiling_enthalpy.value:
        sheet.say(_("The water boils, so the temperature difference is taken to a notional temperature."))
        boiled_from = max(duty.boiling_enthalpy, cold_enthalpy, key=lambda one: one.value)
        notional = sheet.formula(NOTIONAL, duty.boiling_point + (carried - boiled_from) / 8.37)
    head = head_of_two_streams(sheet, job, leaving, cold, notional)
    gas = gas_side.flowing_gas(sheet, job, leaving)
    if job.surface.kind == "cast_iron_economizer":
        overall = _cast_iron(sheet, job, gas)
    else:
        overall = gas_side.overall_to_water(sheet, job, gas, sheet.formula(MEAN_MEDIUM, (cold + warm) / 2))
    transferred = heat_transferred(sheet, job, overall, gas.passage.area, head)
    if sheet.recording:
        _check_water(sheet, job, carried, warm)
    return Stage(job, leaving, enthalpy, cold, warm, heat, transferred, carried.value)


def _cast_iron(sheet: Sheet, job: Job, gas: gas_side.Gas) -> Quantity:
    check_range(sheet, "speed", gas.speed, _CAST_IRON_SPEEDS, job.own.overall)
    # A fit to a recalled nomogram, hence a typical value and not a numbered formula.
    overall: Expression = sheet.value(NOMINAL, 5.6 * gas.speed.value**0.6, USUAL)
    overall *= sheet.value(TEMPERATURE_FACTOR, 1.1 - 0.0004 * gas.temperature.value, USUAL)
    check_range(sheet, "temperature", gas.temperature, (100, 500), job.own.overall)
    if job.path.fuel.kind == "liquid":
        overall *= sheet.value(OIL_FACTOR, 0.75, USUAL)
    return sheet.formula(Readings.overall.term, overall, job.own.overall)


def _check_water(sheet: Sheet, job: Job, carried: Quantity, warm: Quantity) -> None:
    duty = job.balance.duty
    boils = carried.value > duty.boiling_enthalpy.value
    if boils:
        latent = sheet.value(LATENT, water.saturation(duty.pressure.value).latent_heat, STEAM_TABLES)
        share = sheet.formula(STEAM_SHARE, (carried - duty.boiling_enthalpy) / latent * 100)
        if share.value >= 100:
            raise InputError(
                job.surface.area, _("All the water would evaporate in this economizer. Reduce its surface.")
            )
    if not job.surface.boiling:
        texts = (
            _("The water leaves at {t}, at least {margin} K below its boiling point of {point}."),
            _(
                "{name}: the water leaves at {t}, less than {margin} K below its boiling point of {point}. Reduce the "
                "surface, or use a steel economizer of the boiling type."
            ),
        )
        filled = (
            text.fill(name=job.duct.name, t=warm, margin=BOILING_MARGIN, point=duty.boiling_point) for text in texts
        )
        sheet.check("boiling", warm.value <= duty.boiling_point.value - BOILING_MARGIN, *filled)
    elif boils:
        sheet.check(
            "boiling",
            share.value <= MOST_STEAM,
            _("The share of steam is within the allowed {limit} %.", limit=MOST_STEAM),
            _(
                "{name}: {share} of the water turns to steam, above the allowed {limit} %. Reduce the surface.",
                name=job.duct.name,
                share=share,
                limit=MOST_STEAM,
            ),
        )
    else:
        sheet.say(_("The water does not reach its boiling point."))
