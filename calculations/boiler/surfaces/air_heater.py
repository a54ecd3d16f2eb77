"""The tubular air heater: gas inside the tubes, air across them."""

from calculations.boiler.casing import air_properties
from calculations.boiler.origins import ASSUMED, check_range
from calculations.boiler.surface_inputs import Readings
from calculations.boiler.surfaces import gas_side, stage
from calculations.boiler.surfaces.convection import Flow, across_bank
from calculations.boiler.surfaces.head import head_of_two_streams
from calculations.boiler.surfaces.stage import Job, Stage
from calculations.i18n import _
from calculations.properties import air
from calculations.sheet import Quantity, Sheet, Term, total
from calculations.sources import SURFACES, cite_table

AIR_IN = Term("air_inlet_enthalpy", "kJ/{fuel}", _("I′_a^0 | Enthalpy of the theoretical air at the inlet"))
AIR_OUT = Term("air_exit_enthalpy", "kJ/{fuel}", _("I″_a^0 | Enthalpy of the theoretical air at the exit"))
LEAKING = Term("leak_enthalpy", "kJ/{fuel}", _("I_leak^0 | Enthalpy of the air that leaks into the gas"))
MEAN_RATIO = Term("mean_air_ratio", "", _("β_m | Mean flow of air in the stage, over the theoretical"))
MEAN_AIR = Term("mean_air_temperature", "°C", _("t_a | Mean temperature of the air"))
AIR_SPEED = Term("air_speed", "m/s", _("w_a | Speed of the air"))


def entering_air(sheet: Sheet, job: Job, from_colder: float | None) -> tuple[Quantity, Quantity]:
    """Enthalpy and temperature: of the air from outside, or as assumed behind a colder stage."""
    if job.duct.colder is not None:
        if from_colder is None:
            # Cold air would chill the gas below what the next surface needs, and the first pass would fail.
            from_colder = (job.balance.intake_air.value + job.path.air_curve.enthalpy_at(job.inlet.value)) / 2
        enthalpy = sheet.value(AIR_IN, from_colder, ASSUMED, show=True)
        return enthalpy, job.path.air_curve.temperature(sheet, stage.MEDIUM_INLET, enthalpy)
    temperature = job.path.inputs.preheated_air_temperature or job.path.inputs.cold_air_temperature
    return sheet.let(AIR_IN, job.balance.intake_air), sheet.let(stage.MEDIUM_INLET, temperature, show=True)


def heat_air(sheet: Sheet, job: Job, entering: tuple[Quantity, Quantity], exit_temperature: float) -> Stage:
    path, leak, retention, (cold_enthalpy, cold) = job.path, job.duct.leak, job.balance.retention, entering
    hotter = [duct.leak.indexed(duct.number) for duct in path.air_heaters if duct.number < job.duct.number]
    ratio = sheet.formula(MEAN_RATIO, total([path.burner_air, *hotter, leak / 2]))
    leaving, enthalpy = stage.leaving_gas(sheet, job, exit_temperature)
    sheet.say(_("The air takes what the gas gives, and the leak carries the mean of the air's two enthalpies."))
    given = retention * (job.inlet_enthalpy - enthalpy + leak * cold_enthalpy)
    carried = sheet.formula(AIR_OUT, cold_enthalpy + given / (ratio - retention * leak / 2))
    warm = path.air_curve.temperature(sheet, stage.MEDIUM_EXIT, carried)
    heat = stage.heat_given(sheet, job, enthalpy, sheet.formula(LEAKING, (cold_enthalpy + carried) / 2))
    head = head_of_two_streams(sheet, job, leaving, cold, warm)

    sheet.say(_("The gas flows inside the tubes, where its layer is too thin to radiate."))
    gas = gas_side.flowing_gas(sheet, job, leaving)
    outer = gas_side.convection(sheet, job, gas)
    sheet.say(_("The air flows across the tubes."))
    mean = sheet.formula(MEAN_AIR, (cold + warm) / 2)
    flow = job.balance.design_flow * ratio * path.fuel.air
    speed = sheet.formula(AIR_SPEED, flow * (mean + 273) / (273 * job.surface.air_section))
    side, typed = sheet.scope("air"), (job.own.inner, job.own.overall)
    check_range(side, "properties", mean, (0, air.HIGHEST_TEMPERATURE), *typed)
    of_air = across_bank(side, job.surface, Flow(speed, *air_properties(side, mean)), *typed)
    inner = sheet.formula(Readings.inner.term, of_air, job.own.inner)
    used = sheet.value(Readings.utilisation.term, _utilisation(job), cite_table(SURFACES, "8"), job.own.utilisation)
    overall = sheet.formula(Readings.overall.term, used * outer * inner / (outer + inner), job.own.overall)
    transferred = stage.heat_transferred(sheet, job, overall, gas.passage.area, head)
    return Stage(job, leaving, enthalpy, cold, warm, heat, transferred, carried.value)


def _utilisation(job: Job) -> float:
    fuel, passes = job.path.fuel, job.surface.air_passes.value
    lower, upper = (
        (0.8, 0.75) if fuel.rank in ("anthracite", "peat") else (0.8 if fuel.kind == "liquid" else 0.85, 0.85)
    )
    # The guide lists three passes under both reductions; the smaller one is taken.
    return (lower if job.duct.colder is None else upper) - (0 if passes == 1 else 0.1 if passes <= 3 else 0.15)
