"""The air path from the intake to the furnace: equations (3.27) to (3.30)."""

from dataclasses import dataclass

from calculations.boiler.origins import USUAL
from calculations.catalogues import name_of
from calculations.fans import series
from calculations.fans.catalogue import BURNERS
from calculations.fans.ducts import Stream, duct_elements
from calculations.fans.gas_path import GasPath
from calculations.fans.inputs import STANDARD_PRESSURE, FansInputs
from calculations.fans.losses import Element, at_load, tabulate, to_rating
from calculations.fans.surfaces import air_side, all_surfaces
from calculations.i18n import _
from calculations.sheet import Quantity, Sheet, Term, total
from calculations.sources import PLANT, cite_table
from calculations.steps import Earlier

FLOW = Term("flow", "m3/s", _("V_a | Air flow of one boiler at the fan"))
RESISTANCE = Term("resistance", "Pa", _("ΔH_a | Resistance of the air path"))
INLET_SUCTION = Term("inlet_suction", "Pa", _("h′_f | Suction in the furnace at the air inlet"))
DROP = Term("pressure_drop", "Pa", _("ΔH_a^tot | Total pressure difference that the fan overcomes"))
RATED_BURNER = Term("rated_loss", "Pa", FansInputs.burner_resistance.label)

# The burner of like output in table 3.8; the handbook does not say which boiler has which.
_USUAL_BURNERS = {
    **{"de-4-14": "gm-2.5", "de-6.5-14": "gm-4.5", "de-10-14": "gm-7", "kv-gm-4": "rgmg-4", "kv-gm-6.5": "rgmg-7"},
    **{"kv-gm-10": "rgmg-10", "kv-gm-20": "rgmg-20", "kv-gm-30": "rgmg-30"},
}
_PULVERISED_BURNER = 1200  # Pa; the table has none.


@dataclass(frozen=True, slots=True)
class AirPath:
    """`resistance` is the part of `drop` that grows with the square of the flow."""

    flow: Quantity
    temperature: Quantity
    resistance: float
    drop: Quantity


def air_path(sheet: Sheet, inputs: FansInputs, earlier: Earlier, gas: GasPath) -> AirPath:
    temperature = inputs.mixed_air_temperature or inputs.cold_air_temperature
    ratio = inputs.air_ratio if inputs.recirculated_air is None else inputs.air_ratio + inputs.recirculated_air
    flow = sheet.formula(FLOW, inputs.design_fuel_flow * inputs.theoretical_air * ratio * (temperature + 273) / 273)
    if inputs.method == "table":
        elements = [series.air_element(sheet, inputs)]
    else:
        elements = duct_elements(sheet, inputs.air_ducts, Stream(flow, temperature, inputs.air_duct_speed))
        for number, tubes in reversed(list(enumerate(all_surfaces(sheet, inputs, earlier), 1))):
            if tubes.kind == "air_heater":
                elements.append(air_side(sheet.scope("surfaces", number), tubes))
        elements.append(_burner(sheet.scope("burner"), inputs))
    losses = total(tabulate(sheet, _("Resistances of the air path"), elements))
    resistance = sheet.formula(RESISTANCE, losses * (STANDARD_PRESSURE / inputs.barometric_pressure))
    flow, resistance = to_rating(sheet, flow, resistance, inputs.part_load)
    if inputs.draught == "balanced" and inputs.method == "table":
        return AirPath(flow, temperature, resistance.value, sheet.let(DROP, resistance, show=True))
    if inputs.draught == "forced":
        sheet.say(_("With no exhauster, the fan also drives the gas through its path."))
        drop = sheet.formula(DROP, resistance + gas.drop)
        return AirPath(flow, temperature, resistance.value + gas.resistance.value, drop)
    suction = sheet.formula(INLET_SUCTION, inputs.furnace_suction + 9.3 * inputs.air_inlet_depth)
    return AirPath(flow, temperature, resistance.value, sheet.formula(DROP, resistance - suction))


def _burner(sheet: Sheet, inputs: FansInputs) -> Element:
    rated = inputs.burner_resistance or _listed_burner(sheet, inputs)
    return Element(_("Burner or grate"), sheet, at_load(sheet, rated, inputs.load_ratio))


def _listed_burner(sheet: Sheet, inputs: FansInputs) -> Quantity:
    key = inputs.burner
    if key == "usual":
        if inputs.pulverised:
            return sheet.value(RATED_BURNER, _PULVERISED_BURNER, USUAL)
        key = "spreader" if inputs.fuel_kind == "solid" else _USUAL_BURNERS.get(inputs.model, "gm-10")
        sheet.say(_("The burner or grate is assumed to be a usual one; confirm it by the boiler's data sheet."))
    sheet.say(_("Burner or grate: {name}.", name=name_of(BURNERS[key])))
    return sheet.value(RATED_BURNER, float(BURNERS[key]["resistance"]), cite_table(PLANT, "3.8"))
