import math

import pytest
from fluids.friction import friction_factor
from pytest import approx

from tests.support import run

PLANT = {"loads": {}, "pipelines": {"medium": "water"}}


def main(section=None, **common):
    return run({"pipelines": {"medium": "water", "mains": [{"load": 20, "length": 1000, **(section or {})}], **common}})


def test_the_mains_carry_the_winter_load_at_the_schedules_temperatures():
    results = run(PLANT, {"loads.supply_temperature": 130})
    megawatts = results["pipelines.network_water"] / 3.6 * 4.186 * (130 - 70) / 1000
    assert megawatts == approx(results["loads.winter.network_load"], rel=1e-3)
    assert (results["pipelines.condensate"], results.failed) == (0, {})


@pytest.mark.parametrize("load", [1, 20, 60])
def test_the_loss_in_both_pipes_is_near_colebrooks(load):
    results = main({"load": load}, water_local_losses=0)
    bore = results["pipelines.mains.1.bore"]
    # Water at 110 °C: 951 kg/m³ and 0.268 mm²/s.
    speed = load * 1000 / (4.186 * 80) / 951 / (math.pi * bore**2 / 4)
    factor = friction_factor(Re=speed * bore / 0.268e-6, eD=0.0005 / bore)
    assert results["pipelines.pressure_drop"] == approx(factor * 1000 / bore * 951 * speed**2 / 1e6, rel=0.07)


def test_a_pipe_of_exactly_the_needed_bore_loses_the_assumed_friction():
    needed = main(friction_target=120)["pipelines.mains.1.needed_bore"]
    exact = main({"outer_diameter": 1000 * needed + 12, "wall": 6})
    assert exact["pipelines.mains.1.friction_loss"] == approx(120, rel=0.002)


def test_the_supply_cools_by_the_heat_that_its_pipe_loses():
    results = main({"own_loss_rate": 1})
    end = results["pipelines.mains.1.end_temperature"]
    given_up = results["pipelines.network_water"] / 3.6 * 4186 * (150 - end)
    assert given_up == approx(1000 * (150 + end) / 2, rel=1e-3)
    assert results["pipelines.heat_loss"] == approx(150 + 70)


def test_the_governing_consumer_gets_exactly_the_difference_that_it_needs():
    results = run(PLANT, {"pipelines.mains.4.length": 3000})
    one_way = sum(results[f"pipelines.mains.{number}.pressure_drop"] for number in (1, 3, 4))
    assert results["pipelines.end_pressure"] - (0.35 + one_way) == approx(0.15)
    assert results["pipelines.start_pressure"] == approx(results["pipelines.end_pressure"] + one_way)


@pytest.mark.parametrize(
    ("section", "common", "check"),
    [
        ({}, {"return_pressure": 0.15}, "boiling"),
        ({"length": 15_000}, {}, "strength"),
        ({"load": 0.01}, {}, "mains.1.cooling"),
        ({"length": 10, "outer_diameter": 108, "wall": 4}, {}, "speed"),
    ],
)
def test_unsound_mains_fail_a_check(section, common, check):
    assert f"pipelines.{check}" in main(section, **common).failed
