import pytest

from calculations.properties import water


def test_states_match_the_verification_tables_of_if97():
    assert water.liquid(3, 500 - 273.15).enthalpy == pytest.approx(975.542239)
    assert water.steam(0.0035, 700 - 273.15).enthalpy == pytest.approx(3335.68375)
    assert water.saturation(1).temperature == pytest.approx(453.035632 - 273.15)
    assert water.temperature_of(3, 975.542239) == pytest.approx(500 - 273.15, abs=1e-4)


@pytest.mark.parametrize(("state", "temperature"), [(water.steam, 195.0), (water.liquid, 195.1)])
def test_the_wrong_phase_is_refused(state, temperature):
    with pytest.raises(water.PhaseError):
        state(1.4, temperature)


def test_zero_pressure_is_refused():
    with pytest.raises(water.PhaseError):
        water.saturation(0)
