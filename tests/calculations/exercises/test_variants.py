import random

import pytest

from calculations.engine import calculate
from calculations.examples import load_example
from calculations.exercises.variants import GROUPS, VARIANTS, variant_values
from calculations.inputs.fields import Choice, NumberField, OptionalNumber
from calculations.project import Project, read_project, write_project
from calculations.sheet import InputError
from tests.support import run

every_problem = pytest.mark.parametrize("problem", GROUPS)


@every_problem
def test_every_variant_calculates_and_passes_every_check(problem):
    for variant in VARIANTS:
        assert (variant, run({"exercise": {"problem": problem, "variant": variant}}).failed) == (variant, {})


@every_problem
def test_no_two_students_get_the_same_data(problem):
    data = {tuple(variant_values(problem, variant).values())[2:] for variant in VARIANTS}
    assert len(data) == 100


def test_the_left_half_of_a_table_goes_by_the_last_digit_and_the_right_half_by_the_one_before():
    assert variant_values("7", "47") == {
        "exercise.problem": "7",
        "exercise.variant": "47",
        "exercise.recuperator.air_flow": 8000,
        "exercise.recuperator.transfer_coefficient": 25,
        "exercise.recuperator.gas_inlet": 700,
        "exercise.recuperator.gas_outlet": 500,
        "exercise.recuperator.air_inlet": 10,
        "exercise.recuperator.air_outlet": 400,
        "exercise.recuperator.gas_heat_capacity": 1.5,
    }


def test_exercise_9_takes_the_data_of_exercise_8_and_its_steam_by_the_digit_before_the_last():
    values = variant_values("9", "80")
    assert values.items() >= (variant_values("8", "80") | {"exercise.problem": "9"}).items()
    assert (values["exercise.firing.fuel"], values["exercise.steam.pressure"]) == ("chelyabinsk-b3", 1.4)


@pytest.mark.parametrize(("number", "variant"), [("7", "07"), ("00", "00"), ("21-0347", "47"), ("ТЭ-205з ", "05")])
def test_a_record_book_number_gives_its_last_two_digits(number, variant):
    assert variant_values("6", number)["exercise.variant"] == variant


@pytest.mark.parametrize(("problem", "digits", "key"), [("5", "47", "problem"), ("6", "б/н", "variant")])
def test_an_impossible_assignment_names_its_cause(problem, digits, key):
    with pytest.raises(InputError, match=f"exercise.{key}"):
        variant_values(problem, digits)


@every_problem
def test_assigned_values_are_what_the_choice_fills_in(problem):
    chosen = Project("", {"exercise": {"problem": problem, "variant": "58"}})
    filled = {item.key: item.typed for item in chosen.forms()["exercise"].walk()}
    assert filled.items() >= variant_values(problem, "58").items()


def test_another_variant_replaces_the_data_of_an_exported_project():
    project = read_project(write_project(load_example("exercise-7")))
    project.set("variant", "47")
    assert calculate(project)["exercise"].given["exercise.recuperator.air_flow"].value == 8000


def test_a_note_does_not_claim_a_variant_whose_data_were_changed():
    changes = {"variant": "47", "firing.air_leak": "0,3", "firing.fuel": "bukhara-ural"}
    message = run("exercise-8", changes).failed["exercise.variant"]
    assert "“Air leak along the gas path”" in message
    assert "“Fuel to burn”" in message
    assert "Steam output" not in message
    assert not run("exercise-8", changes | {"variant": "own"}).failed


def test_the_engine_has_no_worked_example_to_choose():
    with pytest.raises(InputError, match="variant: The study guide has no worked example"):
        run("exercise-10", {"variant": "example"})


@every_problem
def test_any_data_within_the_limits_give_a_result_or_name_an_input(problem):
    chance, solved = random.Random(problem), 0
    for _trial in range(80):
        project = Project("", {"exercise": {"problem": problem, "variant": chance.choice(VARIANTS)}})
        fields = {item.key: item.field for item in project.forms()["exercise"].walk()}
        for key, field in list(fields.items())[2:]:
            if isinstance(field, NumberField) and chance.random() < (0.2 if isinstance(field, OptionalNumber) else 0.5):
                number = chance.choice([*field.limits, chance.uniform(*field.limits)])
                project.set(key, round(number) if field.whole else number)
            elif isinstance(field, Choice):
                project.set(key, chance.choice(list(field.options)))
        try:
            solved += bool(calculate(project)["exercise"].highlights)
        except InputError as error:
            assert error.key in fields
    assert solved >= 5
