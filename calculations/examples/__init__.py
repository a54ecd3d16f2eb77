"""The bundled projects, in the file format that users export."""

from pathlib import Path

from calculations.i18n import _
from calculations.project import Project, read_project

TITLES = {
    "plant-de25": _("Gas-fired boiler house with three DE-25-14 boilers"),
    "plant-coal": _("Coal-fired boiler house with an open heating system"),
    "plant-hot-water": _("Hot-water boiler house"),
    "loads-leningrad": _("Heat loads and steam line, Leningrad"),
    "scheme-saratov": _("Thermal scheme, Saratov"),
    "balance-de25": _("Heat balance of the DE-25-14 boiler"),
    "boiler-de25": _("Check calculation of the DE-25-14 boiler"),
    "boiler-coal-two-stage": _("Pulverised-coal boiler with two-stage tail surfaces"),
    "boiler-hot-water": _("Water-tube hot-water boiler on fuel oil"),
    "boiler-fire-tube": _("Three-pass fire-tube boiler"),
    "stack-ond86": _("Dispersion from a stack by OND-86"),
    "exercise-6": _("Exercise 6. Heat transfer through a pipe"),
    "exercise-7": _("Exercise 7. Recuperator"),
    "exercise-8": _("Exercise 8. Combustion"),
    "exercise-9": _("Exercise 9. Heat balance of a boiler"),
    "exercise-10": _("Exercise 10. Engine sizing"),
}
_FOLDER = Path(__file__).parent


def example_names() -> list[str]:
    return [name for name in TITLES if (_FOLDER / f"{name}.json").exists()]


def load_example(name: str) -> Project:
    return read_project((_FOLDER / f"{name}.json").read_bytes())
