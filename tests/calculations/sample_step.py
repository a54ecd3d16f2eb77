"""A small step that uses every kind of input, for tests of the machinery."""

from calculations.i18n import _
from calculations.inputs import Choice, Flag, Group, Inputs, Number, OptionalNumber, Preset, Rows, Section, String
from calculations.sheet import PI, InputError, Term, total
from calculations.sources import PLANT, cite_table, recommended_by

VOLUME = Term("volume", "m3", _("V | Volume of the tank"))
TOTAL_VOLUME = Term("total_volume", "m3", _("V_Σ | Volume of all tanks"))
FARM = Preset({"fill": 0.9, "tanks": [{"diameter": 2}, {"diameter": 3}]}, cite_table(PLANT, "9.9"), typical=["tanks.2"])


class Tank(Inputs):
    name = String(_("Name"))
    diameter = Number(_("d | Diameter"), "m", limits=(0.1, 20), advised=(1, 5), default=1)
    height = Number(_("h | Height"), "m", limits=(0.1, 20), default=4)
    own_volume = OptionalNumber(_("V | Own volume"), "m3", limits=(0.1, 1000), advanced=True)

    def validate(self):
        if self.height.value > 10 * self.diameter.value:
            yield InputError(self.height, _("The tank would topple."))


class Heating(Inputs):
    power = Number(_("Q | Power"), "MW", limits=(0, 100), default=1, supplied_by="loads.winter.hot_water")


class Farm(Inputs):
    model = Choice(_("Model"), {"own": _("Own"), "farm": _("Farm")}, presets={"farm": FARM})
    fill = Number(_("k | Fill"), limits=(0.1, 1), default=0.8, origin=recommended_by(PLANT))
    tanks = Rows(_("Tanks"), Tank, item=_("Tank {number}"), default=[{"height": 5}], least=1, most=5)
    winter = Section(_("Winter"))
    heated = Flag(_("Heated"))
    heating = Group(_("Heating"), Heating, when={"heated": True})


def calculate(sheet, inputs, _earlier):
    # The first tank is written out; the rest are tabulated.
    scopes = [sheet.scope("tanks", number, quiet=number > 1) for number in range(1, len(inputs.tanks) + 1)]
    volumes = [
        scope.formula(VOLUME, inputs.fill * PI * tank.diameter**2 / 4 * tank.height, override=tank.own_volume)
        for scope, tank in zip(scopes, inputs.tanks, strict=True)
    ]
    columns = [(tank.name or str(place + 1), scopes[place]) for place, tank in enumerate(inputs.tanks)]
    sheet.compare("tanks", _("Tanks"), _("Table {number} lists the tanks."), columns, [VOLUME])
    volume = sheet.formula(TOTAL_VOLUME, total(volumes))
    sheet.check("enough", volume.value > 10, _("{v:equation} is enough.", v=volume), _("Add a tank."))
    sheet.highlight(volume)
    sheet.conclude(_("The tanks hold {volume}.", volume=volume))
