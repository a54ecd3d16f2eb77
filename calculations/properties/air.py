"""Dry air at 101.3 kPa and 0 to 1000 °C, from table A.1 of the study guide."""

from calculations.properties.tables import Transport, read_off

NORMAL_DENSITY = 1.293  # kg/m³ at 0 °C
HIGHEST_TEMPERATURE = 1000

_VISCOSITY = (13.28, 23.13, 34.85, 48.33, 63.09, 79.38, 96.89, 115.4, 134.8, 155.1, 177.1)
# The guide heads this column 10⁻³; it is 10⁻².
_CONDUCTIVITY = (2.44, 3.21, 3.94, 4.60, 5.21, 5.75, 6.23, 6.71, 7.19, 7.64, 8.08)
_PRANDTL = (0.707, 0.688, 0.680, 0.674, 0.678, 0.687, 0.699, 0.706, 0.713, 0.717, 0.719)
# Not in that table: from the equation of state of Lemmon and others (2000), as the iapws library computes it.
_HEAT_CAPACITY = (1.006, 1.011, 1.025, 1.045, 1.069, 1.092, 1.115, 1.136, 1.154, 1.171, 1.185)


def transport(temperature: float) -> Transport:
    return Transport(
        read_off(_VISCOSITY, temperature) * 1e-6,
        read_off(_CONDUCTIVITY, temperature) * 1e-2,
        read_off(_PRANDTL, temperature),
    )


def heat_capacity(temperature: float) -> float:
    """Isobaric, kJ/(kg·K)."""
    return read_off(_HEAT_CAPACITY, temperature)
