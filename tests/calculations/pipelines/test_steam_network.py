import math

import pytest
from fluids.compressible import isothermal_gas
from iapws import IAPWS97
from pytest import approx

from calculations.catalogues.pipes import PIPES, next_size_up
from calculations.sheet import InputError
from tests.support import example, run

PLANT = {"loads": {}, "pipelines": {}}


def line(section=None, **common):
    return run({"pipelines": {"sections": [{"draw": 10, "required_pressure": 0.3, **(section or {})}], **common}})


@pytest.mark.parametrize(
    ("number", "flow", "bore", "friction_factor", "loss"),
    [(1, 49, 0.313, 0.0172, 147.6), (2, 39, 0.279, 0.0180, 227.4), (3, 25, 0.224, 0.0189, 266.8)],
)
def test_each_section_agrees_with_the_handbook_at_its_specific_volume(number, flow, bore, friction_factor, loss):
    def ours(name):
        return example("loads-leningrad")[f"pipelines.sections.{number}.{name}"]

    assert ours("flow") == flow
    # The handbook reads 0.2269 m³/kg for the whole line.
    sizing_volume = example("loads-leningrad")["pipelines.sections.1.sizing_volume"]
    assert ours("needed_bore") * math.sqrt(0.2269 / sizing_volume) == approx(bore, abs=0.001)
    assert ours("friction_factor") == approx(friction_factor, abs=0.0001)
    assert ours("friction_loss") * 0.2269 / ours("volume") == approx(loss, rel=0.015)


def test_throttling_and_heat_loss_leave_the_handbooks_consumer_220_degrees():
    assert example("loads-leningrad")["pipelines.end_temperature"] == approx(220, abs=1)
    assert "pipelines.consumers.4.temperature" in run("loads-leningrad", {"pipelines.start_temperature": 235}).failed


def test_a_well_insulated_line_loses_the_pressure_of_isothermal_gas_flow():
    pipe = {"length": 1500, "outer_diameter": 219, "wall": 6, "own_loss_rate": 0.01}
    results = line(pipe, steam_state="superheated", start_temperature=300, steam_local_losses=0)
    flow = isothermal_gas(
        rho=IAPWS97(P=1.35, T=573.15).rho,
        fd=results["pipelines.sections.1.friction_factor"],
        P1=1.35e6,
        P2=results["pipelines.end_pressure"] * 1e6,
        L=1500,
        D=0.207,
    )
    assert flow * 3.6 == approx(10, rel=0.005)


def test_the_next_size_up_is_never_narrower_than_needed():
    assert [pipe.bore for pipe in PIPES] == sorted(pipe.bore for pipe in PIPES)
    assert (next_size_up(207).outer, next_size_up(207.1).outer, next_size_up(1000)) == (219, 273, None)


@pytest.mark.parametrize(
    ("laying", "rate", "around"), [("overhead", 1.09, -25), ("channel", 1.04, 0), ("tunnel", 1.2, 40)]
)
def test_saturated_steam_condenses_as_much_as_the_laying_loses(laying, rate, around):
    results = line({"length": 100, "laying": laying, "outer_diameter": 219, "wall": 6}, start_pressure=1)
    # At 1 MPa steam condenses at 179.9 °C and gives up 2014 kJ/kg.
    kilowatts = rate * (179.9 - around) * 100 / 1000
    assert results["pipelines.heat_loss"] == approx(kilowatts, rel=0.002)
    assert results["pipelines.sent_steam"] - 10 == approx(kilowatts / 2014 * 3.6, rel=0.003)


def test_steam_that_loses_its_superheat_goes_on_as_saturated():
    sections = [
        {"length": 1500, "outer_diameter": 159, "wall": 4.5},
        {"length": 100, "draw": 3, "required_pressure": 0.9},
    ]
    results = run({"pipelines": {"steam_state": "superheated", "start_temperature": 210, "sections": sections}})
    end = IAPWS97(P=results["pipelines.sections.1.end_pressure"], x=1)
    assert results["pipelines.sections.1.end_temperature"] == approx(end.T - 273.15)
    released = 3 * (IAPWS97(P=1.35, T=483.15).h - end.h)
    released += results["pipelines.sections.1.condensate"] * (end.h - IAPWS97(P=end.P, x=0).h)
    assert released / 3.6 == approx(results["pipelines.sections.1.heat_loss"])
    assert results["pipelines.sections.2.condensate"] > 0
    assert results.failed.keys() >= {"pipelines.superheat", "pipelines.condensate"}


def test_the_consumer_with_the_least_to_spare_governs_not_the_one_that_needs_most():
    assert run(PLANT).checks.keys() >= {"pipelines.consumers.3.pressure"}
    results = run(PLANT, {"pipelines.sections.3.length": 6000})
    assert results["pipelines.end_pressure"] == approx(results["pipelines.sections.3.end_pressure"])
    assert "pipelines.consumers.4.pressure" in results.failed


def test_reduced_steam_needs_a_line_of_its_own_or_none():
    reduced = {"loads.consumers.4.steam": "reduced", "loads.consumers.4.steam_pressure": 0.4}
    assert "pipelines.sections.1.header" in run(PLANT, reduced).failed
    own = run(PLANT, {**reduced, "pipelines.sections.3.upstream": 0, "pipelines.sections.3.line_pressure": 0.6})
    assert (own["pipelines.sections.3.inlet_pressure"], own["pipelines.delivered_steam"], own.failed) == (0.6, 26, {})
    only_third = {"pipelines.sections": [{"consumer": 3}]}
    assert not run(PLANT, reduced | only_third).failed
    assert "pipelines.connected" in run(PLANT, only_third).failed


def test_a_narrow_pipe_and_one_beyond_the_table_fail_their_checks():
    assert "pipelines.speed" in line({"length": 20, "outer_diameter": 108, "wall": 4}).failed
    assert "pipelines.sections.1.loss_rate" in line({"outer_diameter": 1220, "wall": 12}).failed


@pytest.mark.parametrize(
    ("changes", "culprit"),
    [
        ({"sections.2.length": 20_000}, "sections.2.length"),
        ({"sections.1.outer_diameter": 57, "sections.1.wall": 3}, "sections.1.outer_diameter"),
        ({"sections.1.outer_diameter": 57}, "sections.1.wall"),
        ({"sections.2.upstream": 2}, "sections.2.upstream"),
        ({"sections.2.consumer": ""}, "sections.2.consumer"),
        ({"sections.2.consumer": 1}, "sections.2.consumer"),
        ({"sections.2.consumer": 9}, "sections.2.consumer"),
        ({"sections.2.consumer": 4}, "sections.3.consumer"),
        ({"sections.2.line_pressure": 0.6}, "sections.2.line_pressure"),
        ({"sections.1.line_pressure": 2}, "sections.1.line_pressure"),
        ({"steam_state": "superheated", "start_temperature": 190}, "start_temperature"),
    ],
)
def test_an_impossible_network_names_the_input_to_change(changes, culprit):
    with pytest.raises(InputError) as caught:
        run(PLANT, {f"pipelines.{key}": value for key, value in changes.items()})
    assert caught.value.key == f"pipelines.{culprit}"
