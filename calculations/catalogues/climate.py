"""Design climate by city."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from calculations.catalogues import name_of, read_csv
from calculations.i18n import LANGUAGES, Name

_FIGURES = ("design_temperature", "ventilation_temperature", "mean_temperature", "season_days")


@dataclass(frozen=True, slots=True)
class City:
    name: Name
    climate: Mapping[str, float]


def _entries(row: Mapping[str, str]) -> Iterator[tuple[str, City]]:
    """A renamed city is listed twice, so that a student finds it by the handbook's name and by today's."""
    climate = {figure: float(row[figure]) for figure in _FIGURES}
    if not row["former_key"]:
        yield row["key"], City(name_of(row), climate)
        return
    for first, second in (("", "former_"), ("former_", "")):
        both = {language: f"{row[first + language]} ({row[second + language]})" for language in LANGUAGES}
        yield row[f"{first}key"], City(name_of(both), climate)


CITIES = dict(
    sorted((entry for row in read_csv("climate") for entry in _entries(row)), key=lambda entry: entry[1].name.ru)
)
