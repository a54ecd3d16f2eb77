"""The data files of this step."""

from dataclasses import dataclass

from calculations.catalogues import name_of, read_csv, read_toml
from calculations.i18n import Name, Text, _
from calculations.sheet import Origin
from calculations.sources import TYPICAL

BEST_EFFICIENCY = 83  # %
RATED_TEMPERATURE = {"exhauster": 200, "fan": 30}
MOTORS: list[float] = read_toml("motors")["powers"]
BURNERS = {row["key"]: row for row in read_csv("burners")}
CYCLONES = {row["key"]: row for row in read_csv("cyclones")}
LOSSES = read_csv("draught_losses")
SERIES_BOILERS = {row["model"]: name_of(row) for row in LOSSES}

_SERIES = {"exhauster": ("ДН", "DN"), "fan": ("ВДН", "VDN")}
_ORIGINS = {
    "typical": TYPICAL,
    "scaled": Origin(_("scaled from a smaller machine by the fan laws; check against the data sheet"), typical=True),
}


@dataclass(frozen=True, slots=True)
class Model:
    """A machine at its best point: m³/h, Pa and, if known, the maker's motor in kW."""

    name: Text
    flow: float
    pressure: float
    motor: float | None
    origin: Origin


def _models(kind: str) -> dict[str, Model]:
    cyrillic, latin = _SERIES[kind]
    models = {}
    for row in read_csv("fans"):
        if row["kind"] == kind:
            native, english = f"{cyrillic}-{row['size'].replace('.', ',')}", f"{latin}-{row['size']}"
            models[f"{english.lower()}-{row['speed']}"] = Model(
                _("{model} at {speed} rpm", model=Name(native, native, english), speed=int(row["speed"])),
                float(row["flow"]),
                float(row["pressure"]),
                float(row["motor"]) if row["motor"] else None,
                _ORIGINS[row["origin"]],
            )
    return models


MODELS = {kind: _models(kind) for kind in _SERIES}


def losses_of(model: str, fuel_kind: str, rank: str) -> dict[str, str] | None:
    """The row of table 3.3 or 3.4 for this boiler on this fuel."""
    coal = "hard" if rank in ("hard", "lean", "anthracite") else "brown"
    fuels = (fuel_kind, coal if fuel_kind == "solid" else "flame")
    return next((row for row in LOSSES if row["model"] == model and row["fuel"] in fuels), None)
