import pytest

from calculations.sheet import InputError
from calculations.sheet.prose import plain
from tests.calculations.scheme.plants import scheme
from tests.support import example, run

# Table 2.2 of the plant handbook: winter, coldest month, summer.
HANDBOOK = {
    "network_water": (129, 108, 21.5),
    "heater_steam": (17.8, 14.9, 3),
    "external_reduced_steam": (122.8, 119.9, 73),
    "external_steam": (126, 123.2, 76.5),
    "guessed_steam": (136.3, 133.3, 82.7),
    "lost_condensate": (49.7, 49.6, 33.3),
    "treated_water": (52.3, 51.8, 33.7),
    "raw_water": (65.4, 64.7, 42.1),
    "warmed_raw_temperature": (7.7, 7.6, 17.5),
    "raw_heater_steam": (1.6, 1.6, 0.2),
    "warmed_treated_temperature": (21.7, 21.4, 20.4),
    "treated_heater_steam": (6.1, 6.1, 4),
    "deaerator_inflow": (146.9, 143.5, 87.5),
    "deaerator_inlet_temperature": (86.8, 87, 86.6),
    "deaerator_steam": (4.5, 4.4, 2.7),
    "own_reduced_steam": (12.2, 12.1, 6.9),
    "own_steam": (11.6, 11.5, 6.6),
    "total_steam": (141.7, 138.7, 85.6),
}
NO_LOAD = {"live_steam": 0, "reduced_steam": 0, "heating_ventilation": 0, "hot_water": 0}


@pytest.mark.parametrize("name", HANDBOOK)
def test_saratov_agrees_with_the_handbook_in_every_mode(name):
    ours = [example("scheme-saratov")[f"scheme.{mode}.{name}"] for mode in ("winter", "cold_month", "summer")]
    assert ours == pytest.approx(HANDBOOK[name], rel=0.007, abs=0.15)


def test_the_handbooks_form_leaves_the_plant_short_of_the_drained_blowdown():
    results = example("scheme-saratov")
    assert results["scheme.winter.mass_residual"] == pytest.approx(-results["scheme.winter.drained_water"], rel=1e-4)
    assert any("short of 3.49" in plain(text, "en") for text in results.sheets["scheme"].conclusions)


def test_replacing_the_blowdown_takes_more_water_and_steam():
    results = run("scheme-saratov", {"replace_blowdown": True})
    assert results["scheme.winter.treated_water"] == pytest.approx(56.0, abs=0.1)
    assert results["scheme.winter.total_steam"] == pytest.approx(142.3, abs=0.1)


def test_the_first_guess_does_not_change_the_result():
    outputs = [scheme(own_needs_guess=guess)["scheme.winter.total_steam"] for guess in (0, 50)]
    assert outputs[0] == pytest.approx(outputs[1], rel=1e-6)


def test_a_station_that_only_throttles_injects_nothing_and_keeps_the_enthalpy():
    results = scheme()
    assert "scheme.winter.injection" not in results
    assert results["scheme.heating_enthalpy"] == pytest.approx(2788.9, abs=0.1)
    assert results["scheme.steam_temperature"] == pytest.approx(195.05, abs=0.01)


def test_an_open_system_in_summer_sends_all_its_water_to_the_taps():
    results = scheme(system="open")
    assert results["scheme.summer.network_water"] == pytest.approx(860 * 2.6 / (70 - 15))
    assert (results["scheme.summer.return_water"], results["scheme.summer.heater_steam"]) == (0, 0)


def test_an_open_system_with_no_process_load_still_needs_steam_in_its_feed_deaerator():
    heating_only = {"live_steam": 0, "reduced_steam": 0}
    results = scheme(system="open", winter=heating_only, cold_month=heating_only, summer=heating_only)
    assert results["scheme.summer.deaerator_steam"] > 0


def test_plentiful_blowdown_warms_the_raw_water_no_further_than_the_treatment_needs():
    results = scheme(condensate_return=100, blowdown=8)
    assert (results["scheme.summer.warmed_raw_temperature"], results["scheme.summer.raw_heater_steam"]) == (20, 0)


def test_a_plant_may_stand_in_summer():
    results = scheme(summer=NO_LOAD)
    assert (results["scheme.summer.total_steam"], results["scheme.summer.load_share"], results.failed) == (0, 0, {})


def test_a_plant_without_a_network_has_no_network_equipment():
    steam_only = {"heating_ventilation": 0, "hot_water": 0}
    results = scheme(winter=steam_only, cold_month=steam_only, summer=steam_only)
    assert ("scheme.network_pump.count" in results, "scheme.network_heater.count" in results) == (False, False)
    assert results.failed == {}


@pytest.mark.parametrize(
    ("inputs", "culprit"),
    [
        ({"steam_state": "superheated", "steam_temperature": 190}, "steam_temperature"),
        ({"reduced_pressure": 1.5}, "reduced_pressure"),
        ({"reduced_pressure": 0.4}, "reduced_pressure"),
        ({"reduced_pressure": 0.12, "feed_temperature": 106}, "reduced_pressure"),
        ({"station": "cooling", "reduced_temperature": 180}, "reduced_temperature"),
        ({"station": "cooling", "reduced_temperature": 150}, "reduced_temperature"),
        ({"station": "none"}, "station"),
        ({"cooled_condensate_temperature": 65}, "cooled_condensate_temperature"),
        ({"cycle_loss": 1}, "cycle_loss"),
        ({"treatment_temperature": 12}, "treatment_temperature"),
        ({"condensate_return": 100, "condensate_temperature": 120, "blowdown": 12}, "condensate_temperature"),
        ({"system": "open", "tap_temperature": 75}, "tap_temperature"),
        ({"system": "open", "treated_temperature": 50, "treatment_temperature": 40}, "treated_temperature"),
        ({"winter": {"supply_temperature": 70}}, "winter.supply_temperature"),
        ({"winter": NO_LOAD}, "winter.heating_ventilation"),
    ],
)
def test_an_impossible_scheme_names_the_input_to_change(inputs, culprit):
    with pytest.raises(InputError) as raised:
        scheme(**inputs)
    assert raised.value.key == f"scheme.{culprit}"
