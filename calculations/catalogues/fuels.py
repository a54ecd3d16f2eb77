"""Fuels as the guides print them."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from calculations.catalogues import name_of, read_csv
from calculations.i18n import Name

ELEMENTS = ("carbon", "hydrogen", "sulphur", "nitrogen", "oxygen")
# The guides round to 0.1 %, so a sound row can miss 100 % by this much.
SUM_TOLERANCE = 0.35
_NOT_SHARES = ("key", "source", "kind", "rank", "basis", "ru", "uk", "en", "heating_value", "volatiles")


@dataclass(frozen=True, slots=True)
class FuelRecord:
    """`shares` are per cent: of a gas by volume, of other fuels on `basis`, with working moisture and ash."""

    key: str
    source: str
    name: Name
    kind: str
    rank: str
    basis: str
    shares: Mapping[str, float]
    heating_value: float | None
    volatiles: float | None

    @property
    def total(self) -> float:
        names = ELEMENTS if self.basis == "combustible" else self.shares
        return sum(self.shares[name] for name in names)

    @property
    def flagged(self) -> bool:
        """Whether the printed row misses 100 %."""
        return abs(self.total - 100) > SUM_TOLERANCE


@cache
def fuels() -> dict[str, FuelRecord]:
    return {row["key"]: _record(row) for name in ("fuels_gas", "fuels_condensed") for row in read_csv(name)}


def _record(row: Mapping[str, str]) -> FuelRecord:
    return FuelRecord(
        row["key"],
        row["source"],
        name_of(row),
        row.get("kind", "gas"),
        row.get("rank", ""),
        row.get("basis", ""),
        {name: float(cell) for name, cell in row.items() if cell and name not in _NOT_SHARES},
        float(row["heating_value"]) if row["heating_value"] else None,
        float(row["volatiles"]) if row.get("volatiles") else None,
    )
