"""What an instructor checks in the bundled plants."""

import pytest

from calculations.sheet.prose import amount
from tests.support import example, run


def test_the_coal_plant_s_year_is_no_more_efficient_than_its_boiler_at_design_load():
    results = example("plant-coal")
    burnt = results["loads.annual_fuel"] * 29.31
    assert 100 * 1.1 * results["loads.annual_heat"] / burnt < results["boiler.efficiency"]


def test_days_have_a_symbol_that_needs_no_plural():
    days = example("plant-coal").quantities["loads.season_days"]
    assert [amount(days, language).split()[1] for language in ("ru", "uk", "en")] == ["сут", "доб", "d"]


def test_the_stack_s_fly_ash_is_the_exhauster_s_dust_and_the_unburnt_fuel():
    results = run("plant-coal", {"stack.fly_ash_only": True})
    dust = results["fans.exhauster.dust"] * results["stack.stack_flow"]
    # 11 % of ash and q4 = 5 %; the dust is found before the air leak of 0.07 dilutes it.
    with_unburnt = (0.11 + 0.05 / 0.95) / 0.11
    diluted = 1 + 0.07 * results["boiler.theoretical_air"] / results["boiler.exhaust_gas_volume"]
    assert results["stack.ash.emission"] == pytest.approx(dust * with_unburnt / diluted)
