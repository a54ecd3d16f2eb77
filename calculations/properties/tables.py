"""Property tables with a constant step of temperature."""

from collections.abc import Sequence
from dataclasses import dataclass

STEP = 100


def read_off(column: Sequence[float], temperature: float) -> float:
    """Linear interpolation in a column that starts at 0 °C. Beyond its ends the caller owes the reader a check."""
    row = min(max(int(temperature // STEP), 0), len(column) - 2)
    return column[row] + (column[row + 1] - column[row]) * (temperature / STEP - row)


@dataclass(frozen=True, slots=True)
class Transport:
    viscosity: float  # kinematic, m²/s
    conductivity: float  # W/(m·K)
    prandtl: float
