import random

import pytest

from calculations.i18n import _
from calculations.inputs import Flag, Inputs, Rows
from calculations.inputs.binding import bind
from calculations.inputs.editing import set_value
from calculations.inputs.numbers import number_text, parse_number
from calculations.sheet import InputError, Quantity
from calculations.sheet.prose import plain
from tests.calculations.sample_step import Farm, Heating


def farm(data, **options):
    return bind(Farm, "farm", data, **options)


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        *[("1,5", 1.5), ("1.5", 1.5), ("1 500,5", 1500.5), ("−25", -25), ("1e-3", 0.001), ("1\xa0500", 1500)],
        *[(" +,5 ", 0.5), ("5.", 5), ("1,500", 1.5), ("1,500.5", 1500.5), ("1.500,5", 1500.5), ("2Е3", 2000)],
        *[("– 7", -7), (12, 12), (1e-7, 1e-7), ("1\u202f234\u202f567", 1234567)],
    ],
)
def test_numbers_are_read_as_people_type_them(typed, number):
    assert parse_number(typed) == number


@pytest.mark.parametrize(
    "typed",
    ["", "-", ",", "nan", "inf", "1e999", "1,5,5", "1 5", "1,500,000", "5 m", "1_0", "²", "0x1", True, None, []],
)
def test_anything_else_is_not_a_number(typed):
    assert parse_number(typed) is None


def test_a_shown_number_reads_back_exactly():
    chance = random.Random(1)
    for _case in range(500):
        number = chance.uniform(-1, 1) * 10 ** chance.randint(-20, 20)
        assert parse_number(number_text(number, chance.choice(["ru", "en"]))) == number


def test_a_blank_form_takes_the_defaults():
    inputs = farm({}).inputs
    assert (inputs.fill.value, [tank.height.value for tank in inputs.tanks], inputs.heated) == (0.8, [5], False)
    assert "as recommended" in plain(inputs.fill.origin.text, "en")


def test_every_bad_value_is_reported_and_kept():
    form = farm({"fill": "2", "tanks": [{"diameter": "abc", "height": ""}, {"diameter": "0,2"}]})
    assert {key: plain(message, "en")[:15] for key, message in form.problems.items()} == {
        "farm.fill": "Enter a value f",
        "farm.tanks.1.diameter": "“abc” is not a ",
        "farm.tanks.1.height": "Enter a number.",
        "farm.tanks.2.height": "The tank would ",
    }
    assert form.data()["tanks"][0]["diameter"] == "abc"
    assert not form.misfits


@pytest.mark.parametrize(
    ("data", "key"),
    [
        ({"fil": 1}, "farm.fil"),
        ({"tanks": 3}, "farm.tanks"),
        ({"tanks": [3]}, "farm.tanks.1"),
        ({"tanks": [{}] * 6}, "farm.tanks"),
        ({"fill": [1]}, "farm.fill"),
    ],
)
def test_data_of_the_wrong_shape_is_named(data, key):
    assert list(farm(data).misfits) == [key]


def test_a_switched_off_field_is_kept_but_not_checked():
    form = farm({"heating": {"power": "oops"}})
    assert not form.problems
    assert form.data()["heating"] == {"power": "oops"}
    assert list(farm({"heated": True, "heating": {"power": "oops"}}).problems) == ["farm.heating.power"]


def test_a_preset_keeps_its_origin_until_a_value_is_edited():
    data = {"fill": 0.5}
    set_value(Farm, data, "farm.model", "farm")
    assert "table 9.9" in plain(farm(data).inputs.fill.origin.text, "en")
    set_value(Farm, data, "farm.fill", "0,7")
    assert farm(data).inputs.fill.origin is None


def test_a_typical_value_stays_labelled_when_its_row_moves():
    (tank,) = farm({"model": "farm", "tanks": [{"diameter": "3"}]}).inputs.tanks
    assert tank.diameter.origin.typical


def test_an_earlier_step_supplies_a_value_in_place_of_the_typed_one():
    source = Quantity("loads.winter.hot_water", Heating.power.term, 7.0, "MW")
    form = farm({"heated": True, "heating": {"power": "x"}}, steps=["loads"], results={source.key: source})
    assert (form.problems, form.inputs.heating.power.value, form.inputs.heating.power.link) == ({}, 7.0, source)


def test_setting_an_unknown_key_names_it():
    with pytest.raises(InputError, match=r"farm\.tanks\.7\.height"):
        set_value(Farm, {}, "farm.tanks.7.height", 1)


def test_written_out_rows_keep_their_switched_off_values():
    class Yard(Inputs):
        heated = Flag(_("Heated"))
        farms = Rows(_("Farms"), Farm, item=_("Farm {number}"), default=[{"heating": {"power": 9}}])

    assert bind(Yard, "yard", {}).data()["farms"][0]["heating"] == {"power": 9}
