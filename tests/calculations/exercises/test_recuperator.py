from itertools import pairwise

import ht
import pytest

from calculations.properties import air
from calculations.sheet import Figure, InputError
from tests.support import example, run


def own(**data):
    return run("exercise-7", {f"recuperator.{name}": value for name, value in data.items()})


def charts(results):
    return [block.drawing for block in results.sheets["exercise"].blocks if isinstance(block, Figure)]


def test_the_worked_example_is_reproduced():
    published = {"mean_difference_parallel": 187.9, "mean_difference_counter": 293.1, "gas_flow": 17_250}
    for name, value in (published | {"air_heat_capacity": 1.038}).items():
        assert example("exercise-7")[f"exercise.{name}"] == pytest.approx(value, rel=0.002)


def test_the_heat_capacity_of_air_follows_its_equation_of_state():
    from iapws.humidAir import Air

    for temperature in (0, 150, 450, 950):
        assert air.heat_capacity(temperature) == pytest.approx(Air(T=273.15 + temperature, P=0.101325).cp, rel=0.002)


@pytest.mark.parametrize("variant", [f"{digit}{9 - digit}" for digit in range(10)])
@pytest.mark.parametrize(("flow", "subtype"), [("parallel", "parallel"), ("counter", "counterflow")])
def test_the_surface_gives_the_assigned_outlet_temperatures_by_the_ntu_method(variant, flow, subtype):
    results = run("exercise-7", {"variant": variant})
    given = {key.rpartition(".")[2]: one.value for key, one in results.sheets["exercise"].given.items()}
    rated = ht.effectiveness_NTU_method(
        mh=results["exercise.gas_flow"] / 3600,
        mc=given["air_flow"] / 3600,
        Cph=1500,
        Cpc=1000 * results["exercise.air_volume_capacity"],
        subtype=subtype,
        Thi=given["gas_inlet"],
        Tci=given["air_inlet"],
        UA=given["transfer_coefficient"] * results[f"exercise.area_{flow}"],
    )
    assert (rated["Tho"], rated["Tco"]) == pytest.approx((given["gas_outlet"], given["air_outlet"]))


def test_the_charts_join_the_end_temperatures_and_enclose_the_heat_flow():
    results = example("exercise-7")
    for chart, air_ends in zip(charts(results), [(18, 500), (500, 18)], strict=True):
        gas, heated = (series.points for series in chart.series)
        assert (gas[0][1], gas[-1][1], heated[0][1], heated[-1][1]) == pytest.approx((650, 525, *air_ends))
        heads = [(area, hot - cold) for (area, hot), (_area, cold) in zip(gas, heated, strict=True)]
        enclosed = sum((x1 - x0) * (y0 + y1) / 2 for (x0, y0), (x1, y1) in pairwise(heads))
        assert 26 * enclosed / 1000 == pytest.approx(results["exercise.heat_flow"], rel=0.002)


def test_equal_differences_at_both_ends_are_their_own_mean():
    assert own(air_outlet=143)["exercise.mean_difference_counter"] == 507


@pytest.mark.parametrize("outlet", [525, 600])
def test_air_as_hot_as_the_leaving_gas_needs_counterflow(outlet):
    results = own(air_outlet=outlet)
    assert "exercise.parallel_flow" in results.failed
    assert "exercise.area_parallel" not in results
    assert results["exercise.mean_difference_counter"] == pytest.approx(ht.LMTD(650, 525, 18, outlet))
    assert len(charts(results)) == 1


@pytest.mark.parametrize(
    ("name", "value"), [("gas_outlet", 650), ("gas_outlet", 18), ("air_outlet", 18), ("air_outlet", 650)]
)
def test_temperatures_that_break_the_second_law_name_the_input(name, value):
    with pytest.raises(InputError, match=f"exercise.recuperator.{name}"):
        own(**{name: value})
