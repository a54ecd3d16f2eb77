"""The superheater: sized for the given steam temperature, as the Vologda guide does, or rated as it is built."""

from calculations.boiler import isobar
from calculations.boiler.duty import Steam
from calculations.boiler.inputs import BoilerInputs
from calculations.boiler.surface_inputs import Readings
from calculations.boiler.surfaces import fouling, gas_side, stage
from calculations.boiler.surfaces.convection import Flow, along_tube
from calculations.boiler.surfaces.head import head_of_two_streams
from calculations.boiler.surfaces.stage import Job, NoHead, Stage
from calculations.i18n import _
from calculations.properties import water
from calculations.sheet import PI, InputError, Quantity, Sheet, Term
from calculations.sources import STEAM_TABLES

VOLUME = Term("volume", "m3/kg", _("v_s | Specific volume of the steam at its mean state"))
VISCOSITY = Term("viscosity", "m2/s", _("ν_s | Kinematic viscosity of the steam"))
CONDUCTIVITY = Term("conductivity", "W/(m K)", _("λ_s | Thermal conductivity of the steam"))
PRANDTL = Term("prandtl", "", _("Pr_s | Prandtl number of the steam"))
SPEED = Term("steam_speed", "m/s", _("w_s | Speed of the steam"))
UNCOOLED = Term("uncooled_enthalpy", "kJ/kg", _("h_max | Enthalpy that the steam would reach with no desuperheater"))
REQUIRED = Term("required_area", "m2", _("H_req | Required heating surface"))
SURPLUS = Term("area_surplus", "%", _("δH | Surplus of the actual surface over the required"), 1)

AREA_TOLERANCE = 2  # %
AS_BUILT = _(
    "The superheater works with its actual surface; the desuperheater holds the steam temperature while it can."
)


def _steam(job: Job) -> Steam:
    assert job.balance.duty.steam is not None
    return job.balance.duty.steam


def wanted_enthalpy(inputs: BoilerInputs) -> float:
    return water.steam(inputs.steam_pressure.value, inputs.steam_temperature.value).enthalpy


def size_superheater(sheet: Sheet, job: Job) -> Stage:
    steam, balance, surface = _steam(job), job.balance, job.surface
    sheet.say(
        _("The steam temperature is given, so the steam's heat fixes the gas temperature and the required surface.")
    )
    taken = steam.flow * (steam.enthalpy - steam.dry_enthalpy + surface.desuperheating) / balance.design_flow
    heat = sheet.formula(stage.GIVEN, taken - job.window if job.window else taken)
    if heat.value <= 0:
        text = _(
            "The furnace's radiation alone overheats the steam. Reduce the window or put a festoon before the "
            "superheater."
        )
        raise InputError(job.path.inputs.furnace.key("window_area"), text)
    left = job.inlet_enthalpy - heat / balance.retention + job.duct.leak * balance.cold_air
    enthalpy = sheet.formula(stage.EXIT_ENTHALPY, left)
    leaving = job.duct.curve.temperature(sheet, stage.EXIT, enthalpy)
    warm = sheet.let(stage.MEDIUM_EXIT, steam.temperature)
    try:
        overall, head = _transfer(sheet, job, leaving, warm, heat)
    except NoHead:
        text = _(
            "Gas at {inlet} cannot superheat the steam so far. Lower this temperature, or move the superheater nearer "
            "to the furnace.",
            inlet=job.inlet,
        )
        raise InputError(job.path.inputs.steam_temperature, text) from None
    transferred = stage.heat_transferred(sheet, job, overall, surface.area, head)
    required = sheet.formula(REQUIRED, stage.required_area(heat, balance.design_flow, overall, head))
    surplus = sheet.formula(SURPLUS, (surface.area - required) / required * 100)
    short = _("The superheater's {area} is too small to reach the steam temperature. Enlarge it to {required}.")
    ample = _("The superheater's {area} is more than the steam needs. Reduce it to {required}, or desuperheat more.")
    sheet.check(
        "area",
        abs(surplus.value) <= AREA_TOLERANCE,
        _("The superheater's surface matches the required one within {limit} %.", limit=AREA_TOLERANCE),
        (short if surplus.value < 0 else ample).fill(area=surface.area, required=required),
    )
    return Stage(job, leaving, enthalpy, balance.duty.boiling_point, warm, heat, transferred, steam.enthalpy.value)


def rate_superheater(sheet: Sheet, job: Job, exit_temperature: float) -> Stage:
    """The steam takes what the gas gives. `carried` counts it all, including what the desuperheater must remove."""
    steam, inputs = _steam(job), job.path.inputs
    sheet.say(AS_BUILT)
    leaving, enthalpy = stage.leaving_gas(sheet, job, exit_temperature)
    heat = stage.heat_given(sheet, job, enthalpy)
    taken = heat + job.window if job.window else heat
    carried = sheet.formula(UNCOOLED, steam.dry_enthalpy + job.balance.design_flow * taken / steam.flow).value
    reached = isobar.steam_temperature(inputs.steam_pressure.value, min(carried, wanted_enthalpy(inputs)))
    warm = sheet.value(stage.MEDIUM_EXIT, reached, STEAM_TABLES, show=True)
    overall, head = _transfer(sheet, job, leaving, warm, heat)
    transferred = stage.heat_transferred(sheet, job, overall, job.surface.area, head)
    return Stage(job, leaving, enthalpy, job.balance.duty.boiling_point, warm, heat, transferred, carried)


def judge_steam(sheet: Sheet, rated: Stage) -> None:
    wanted = rated.job.path.inputs.steam_temperature
    cooler = _(
        "The steam reaches only {reached}, not {wanted}, and the boiler is calculated so. Lower the steam temperature, "
        "raise the load, or enlarge the superheater and move it nearer to the furnace.",
        reached=rated.medium_exit,
        wanted=wanted,
    )
    reaches = _("The steam reaches the given {wanted}.", wanted=wanted)
    if not sheet.check("steam_temperature", rated.medium_exit.value > wanted.value - 0.5, reaches, cooler):
        text = _("The boiler's results hold for steam at {reached}: it does not reach the given {wanted}.")
        sheet.conclude(text.fill(reached=rated.medium_exit, wanted=wanted))


def _transfer(sheet: Sheet, job: Job, leaving: Quantity, warm: Quantity, heat: Quantity) -> tuple[Quantity, Quantity]:
    """The overall coefficient and the temperature difference."""
    cold = sheet.let(stage.MEDIUM_INLET, job.balance.duty.boiling_point)
    head = head_of_two_streams(sheet, job, leaving, cold, warm)
    mean = sheet.formula(stage.MEAN_MEDIUM, (cold + warm) / 2)
    inner = _steam_side(sheet, job)
    sheet.say(_("The gas flows across the tubes."))
    gas, by_resistance = gas_side.flowing_gas(sheet, job, leaving), fouling.goes_by_resistance(job)
    if job.path.fuel.kind == "gas" and not by_resistance:
        excess = gas_side.usual_wall_excess(sheet, job)
    else:
        resistance = fouling.resistance(sheet, job, gas.speed) + 1 / inner
        taken = heat + job.window if job.window else heat
        excess = sheet.formula(
            gas_side.WALL_EXCESS, resistance * 1000 * job.balance.design_flow * taken / job.surface.area
        )
    outer = gas_side.gas_to_wall(sheet, job, gas, mean, excess)
    if by_resistance:
        overall = outer / (1 + resistance * outer)
    else:
        overall = fouling.effectiveness(sheet, job, gas.speed) * outer / (1 + outer / inner)
    return sheet.formula(Readings.overall.term, overall, job.own.overall), head


def _steam_side(sheet: Sheet, job: Job) -> Quantity:
    duty, steam, side = job.balance.duty, _steam(job), sheet.scope("steam")
    sheet.say(_("The steam flows inside the tubes."))
    pressure = (duty.pressure.value + job.path.inputs.steam_pressure.value) / 2
    temperature = (duty.boiling_point.value + steam.temperature.value) / 2
    dry = water.saturation(pressure).vapour
    state = water.steam(pressure, temperature) if temperature > dry.temperature + 0.01 else dry
    bore, volume = gas_side.tube_bore(side, job.surface), side.value(VOLUME, state.volume, STEAM_TABLES)
    flow = Flow(
        sheet.formula(SPEED, 4 * steam.flow * volume / (PI * bore**2 * job.surface.tube_count)),
        side.value(VISCOSITY, state.viscosity, STEAM_TABLES),
        side.value(CONDUCTIVITY, state.conductivity, STEAM_TABLES),
        side.value(PRANDTL, state.prandtl, STEAM_TABLES),
    )
    coefficient = along_tube(side, flow, bore, None, job.own.inner, job.own.overall)
    return sheet.formula(Readings.inner.term, coefficient, job.own.inner)
