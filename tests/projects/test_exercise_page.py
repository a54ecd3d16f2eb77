from calculations.examples import load_example
from projects.workspace.creating import create_project
from tests.pages import post_step, step_fields, text_of


def test_a_student_picks_a_variant_then_another_exercise_and_reads_their_answer_in_the_note(site, student, work):
    project = create_project(student, load_example("exercise-7"))
    post_step(site, project, "exercise", {"exercise.variant": "47"})
    assert step_fields(site, project, "exercise")["exercise.recuperator.air_flow"] == "8000"

    post_step(site, project, "exercise", {"exercise.problem": "9"})
    assert step_fields(site, project, "exercise")["exercise.firing.fuel"] == "saratov-moscow"

    post_step(site, project, "exercise", {"exercise.answers.blowdown": "Both rise <b>a little</b>."})
    work("calculation")
    assert "Gross efficiency of the boiler" in text_of(site.get(project.step_url("exercise")))
    assert "Both rise <b>a little</b>." in text_of(site.get(f"/projects/{project.pk}/read/"))
