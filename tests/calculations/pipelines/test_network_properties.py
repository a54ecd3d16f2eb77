"""What holds for any network, on seeded random ones."""

import json
import random
from copy import deepcopy

import pytest
from iapws import IAPWS97
from pytest import approx

from calculations.inputs import Choice, Rows
from calculations.inputs.fields import NumberField
from calculations.sheet import Check, Circle, Diagram, Figure, InputError, Line, Paragraph, storage
from calculations.sheet.prose import plain
from calculations.steps import get_step
from tests.support import run

SATURATED, WATER = {}, {"medium": "water"}
SUPERHEATED = {"steam_state": "superheated", "start_temperature": 295}
# Choices that the fuzzer changes often, because most of their options are valid.
SWITCHES = ("medium", "steam_state", "city", "modes", "laying", "hot_water_basis", "duration_by")


def random_network(seed, kind, size=5):
    rng = random.Random(seed)
    demand = {"load": (1, 5)} if kind is WATER else {"draw": (4, 9), "required_pressure": (0.3, 0.7)}
    rows = [
        {
            "upstream": rng.randrange(number),
            "length": rng.uniform(20, 200),
            "laying": rng.choice(["channel", "tunnel", "overhead"]),
            **{name: rng.uniform(*span) for name, span in demand.items()},
        }
        for number in range(1, size + 1)
    ]
    name = "mains" if kind is WATER else "sections"
    return {"pipelines": {**kind, name: rows}}, name, rows


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("kind", [SATURATED, SUPERHEATED, WATER], ids=["saturated", "superheated", "water"])
def test_a_longer_pipe_never_lowers_the_drop(seed, kind):
    project, name, rows = random_network(seed, kind)
    place = seed % len(rows)
    before = run(deepcopy(project))
    rows[place]["length"] *= 1 + random.Random(seed).choice([0.01, 0.5, 3])
    after = run(project)
    own = f"pipelines.{name}.{place + 1}.pressure_drop"
    assert after[own] > before[own]
    for number in range(1, len(rows) + 1):
        key, sign = ("loss_so_far", -1) if kind is WATER else ("end_pressure", 1)
        assert sign * after[f"pipelines.{name}.{number}.{key}"] <= sign * before[f"pipelines.{name}.{number}.{key}"]


@pytest.mark.parametrize("seed", range(4))
def test_superheated_steam_conserves_mass_and_heat(seed):
    project, _name, rows = random_network(seed, SUPERHEATED)
    results, received = run(project), 0
    for number, row in enumerate(rows, 1):
        pressure, temperature = (
            results[f"pipelines.sections.{number}.end_{end}"] for end in ("pressure", "temperature")
        )
        received += row["draw"] * IAPWS97(P=pressure, T=temperature + 273.15).h
    assert results["pipelines.sent_steam"] == approx(sum(row["draw"] for row in rows))
    sent = results["pipelines.sent_steam"] * IAPWS97(P=1.35, T=568.15).h
    assert (sent - received) / 3.6 == approx(results["pipelines.heat_loss"], rel=1e-4)


@pytest.mark.parametrize("seed", range(4))
def test_each_mean_pressure_lies_midway_and_the_steam_sent_covers_the_condensate(seed):
    project, _name, rows = random_network(seed, SATURATED)
    results, taken = run(project), 0
    for number, row in enumerate(rows, 1):
        start, mean, end = (results[f"pipelines.sections.{number}.{at}_pressure"] for at in ("inlet", "mean", "end"))
        assert mean == approx((start + end) / 2, abs=1e-6)
        taken += row["draw"] + results[f"pipelines.sections.{number}.condensate"]
    assert results["pipelines.sent_steam"] == approx(taken)


def large_plant(size, feeder):
    works = {"kind": "industrial", "volume": 5000}
    mains = [{"upstream": feeder(number), "length": 20, "consumer": number} for number in range(1, size + 1)]
    return run({"loads": {"consumers": [works] * size}, "pipelines": {**WATER, "mains": mains}})


@pytest.mark.parametrize("feeder", [lambda n: n - 1, lambda n: n // 2, lambda n: 0], ids=["chain", "tree", "star"])
def test_a_tenfold_network_stores_at_most_tenfold_and_its_route_fits_the_page(feeder):
    small, large = large_plant(10, feeder), large_plant(100, feeder)
    for step in ("loads", "pipelines"):
        assert len(storage.dump(large.sheets[step])) <= 10 * len(storage.dump(small.sheets[step]))
    route = next(block.drawing for block in large.sheets["pipelines"].blocks if isinstance(block, Figure))
    assert isinstance(route, Diagram)
    assert route.width <= 165 and route.height <= 200
    corners = [point for shape in route.shapes if isinstance(shape, Line) for point in shape.points]
    assert all(0 < x < route.width and 0 < y < route.height for x, y in corners)
    assert len({(shape.x, shape.y) for shape in route.shapes if isinstance(shape, Circle)}) == 100


def scramble(declaration, data, rng):
    """Moves some inputs anywhere within their hard limits, the limits included."""
    for name, field in declaration.fields.items():
        if isinstance(field, Rows):
            data[name] = [scramble(field.inputs, dict(row), rng) for row in field.default]
        elif isinstance(field, Choice) and rng.random() < (0.5 if name in SWITCHES else 0.05):
            data[name] = rng.choice(list(field.options))
        elif isinstance(field, NumberField) and rng.random() < 0.03:
            number = rng.choice([*field.limits, rng.uniform(*field.limits)])
            data[name] = round(number) if field.whole else number
    return data


def input_names(declaration):
    nested = (input_names(field.inputs) for field in declaration.fields.values() if isinstance(field, Rows))
    return set(declaration.fields).union(*nested)


def test_any_inputs_within_the_limits_give_a_sound_sheet_or_name_an_input():
    names = input_names(get_step("loads").inputs) | input_names(get_step("pipelines").inputs)
    rng, calculated = random.Random(0), 0
    for _ in range(80):
        steps = rng.choice([["loads"], ["pipelines"], ["loads", "pipelines"]])
        try:
            results = run({step: scramble(get_step(step).inputs, {}, rng) for step in steps})
        except InputError as error:
            assert error.key.split(".")[-1] in names, error
            assert plain(error.message, "ru")
            continue
        calculated += 1
        for sheet in results.sheets.values():
            json.dumps(storage.dump(sheet), allow_nan=False)
            assert all(plain(block.text, "uk") for block in sheet.blocks if isinstance(block, Paragraph))
            assert all(plain(block.message, "uk") for block in sheet.blocks if isinstance(block, Check))
    assert calculated > 25
