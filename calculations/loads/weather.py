"""How heating and ventilation follow the outdoor temperature."""

from dataclasses import dataclass

from calculations.i18n import _
from calculations.loads.design import NO_LOAD, Design, Loads
from calculations.loads.inputs import LoadsInputs
from calculations.sheet import Expression, Quantity, Sheet, Term, total
from calculations.sheet.expression import Operand

HEATED_INDOORS = Term("heated_indoors", "°C", _("t_in.h | Equivalent indoor temperature for heating"))
VENTILATED_INDOORS = Term("ventilated_indoors", "°C", _("t_in.v | Equivalent indoor temperature for ventilation"))


@dataclass(frozen=True, slots=True)
class WeatherLoad:
    """A load that is at its peak up to `outdoor`, and would vanish at `indoor`; that is None if the peak is zero."""

    peak: Quantity
    outdoor: Quantity
    indoor: Quantity | None

    def at(self, outdoor: Operand) -> Expression:
        number = outdoor.value if isinstance(outdoor, Expression) else outdoor
        if self.indoor is None or number <= self.outdoor.value:
            return self.peak
        return self.peak * (self.indoor - outdoor) / (self.indoor - self.outdoor)

    def record(self, sheet: Sheet, term: Term, outdoor: Quantity) -> Quantity:
        if self.indoor is None:
            return sheet.value(term, 0, NO_LOAD)
        load = self.at(outdoor)
        return sheet.let(term, self.peak, show=True) if load is self.peak else sheet.formula(term, load)


def _merge(
    sheet: Sheet, term: Term, inputs: LoadsInputs, loads: Loads, peak: Quantity, outdoor: Quantity
) -> WeatherLoad:
    """Every consumer's load is linear in the outdoor temperature, so one indoor temperature gives their exact sum."""
    rooms = {number: inputs.consumers[number - 1].indoor_temperature for number, load in loads.items() if load.value}
    if not rooms:
        return WeatherLoad(peak, outdoor, None)
    if len({room.value for room in rooms.values()}) == 1:
        return WeatherLoad(peak, outdoor, sheet.let(term, rooms[min(rooms)]))
    slope = total(loads[number].indexed(number) / (room.indexed(number) - outdoor) for number, room in rooms.items())
    return WeatherLoad(peak, outdoor, sheet.formula(term, outdoor + peak / slope))


def weather_loads(sheet: Sheet, inputs: LoadsInputs, design: Design) -> tuple[WeatherLoad, WeatherLoad]:
    """Heating and ventilation."""
    sheet = sheet.scope(quiet=not (design.heating_max.value or design.ventilation_max.value))
    sheet.say(
        _(
            "Heating and ventilation are proportional to the difference between the indoor and outdoor temperatures. "
            "Below {outdoor} the fresh air is cut back, so ventilation grows no more. One equivalent indoor "
            "temperature stands for all the buildings.",
            outdoor=inputs.ventilation_temperature,
        )
    )
    return (
        _merge(sheet, HEATED_INDOORS, inputs, design.heating, design.heating_max, inputs.design_temperature),
        _merge(
            sheet,
            VENTILATED_INDOORS,
            inputs,
            design.ventilation,
            design.ventilation_max,
            inputs.ventilation_temperature,
        ),
    )
