"""What every surface is given and what it returns, and the gas side's two heat equations."""

from dataclasses import dataclass

from calculations.boiler.balance import Balance
from calculations.boiler.gas_path import Duct, GasPath
from calculations.boiler.origins import ITERATED
from calculations.boiler.surface_inputs import Readings, Surface
from calculations.i18n import _
from calculations.sheet import Expression, Quantity, Sheet, Term

INLET = Term("inlet_temperature", "°C", _("ϑ′ | Gas temperature before the surface"))
INLET_ENTHALPY = Term("inlet_enthalpy", "kJ/{fuel}", _("I′ | Enthalpy of the gas before the surface"))
EXIT = Term("exit_temperature", "°C", _("ϑ″ | Gas temperature behind the surface"))
EXIT_ENTHALPY = Term("exit_enthalpy", "kJ/{fuel}", _("I″ | Enthalpy of the gas behind the surface"))
MEDIUM_INLET = Term("medium_inlet_temperature", "°C", _("t′ | Temperature of the heated medium at the inlet"))
MEDIUM_EXIT = Term("medium_exit_temperature", "°C", _("t″ | Temperature of the heated medium at the exit"))
MEAN_MEDIUM = Term("mean_medium_temperature", "°C", _("t_m | Mean temperature of the heated medium"))
HEAT = Term("heat", "kJ/{fuel}", _("Q | Heat"))
GIVEN = Term("heat", "kJ/{fuel}", _("Q_bal | Heat by the balance equation"))
TRANSFERRED = Term("transferred_heat", "kJ/{fuel}", _("Q_tr | Heat by the transfer equation"))


class NoHead(Exception):
    """At this exit temperature the gas is not hot enough to give up so much heat."""


@dataclass(frozen=True, slots=True)
class Job:
    """`hot`: the gas enters above 400 °C. `window`: furnace radiation that this surface takes.

    A `rough` job belongs to a part-load run, which is only tabulated.
    """

    path: GasPath
    balance: Balance
    duct: Duct
    inlet: Quantity
    inlet_enthalpy: Quantity
    hot: bool
    window: Quantity | None
    rough: bool = False

    @property
    def surface(self) -> Surface:
        return self.duct.surface

    @property
    def own(self) -> Readings:
        return self.duct.surface.own


@dataclass(frozen=True, slots=True)
class Stage:
    """`carried` is the heated medium's enthalpy at the exit, per kilogram of water or steam or per unit of fuel."""

    job: Job
    exit: Quantity
    exit_enthalpy: Quantity
    medium_inlet: Quantity
    medium_exit: Quantity
    heat: Quantity
    transferred: Quantity
    carried: float = 0


def leaving_gas(sheet: Sheet, job: Job, temperature: float) -> tuple[Quantity, Quantity]:
    leaving = sheet.value(EXIT, temperature, ITERATED, show=True)
    return leaving, job.duct.curve.enthalpy(sheet, EXIT_ENTHALPY, leaving)


def heat_given(sheet: Sheet, job: Job, exit_enthalpy: Quantity, leaking_air: Quantity | None = None) -> Quantity:
    drop = job.inlet_enthalpy - exit_enthalpy
    if job.duct.leak.value:
        drop += job.duct.leak * (leaking_air or job.balance.cold_air)
    return sheet.formula(GIVEN, job.balance.retention * drop)


def heat_transferred(sheet: Sheet, job: Job, overall: Quantity, area: Quantity, head: Quantity) -> Quantity:
    return sheet.formula(TRANSFERRED, overall * area * head / (1000 * job.balance.design_flow))


def required_area(heat: Expression, fuel_flow: Expression, overall: Expression, head: Expression) -> Expression:
    return 1000 * fuel_flow * heat / (overall * head)
