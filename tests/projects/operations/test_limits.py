import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from calculations.examples import load_example
from calculations.project import LARGEST_FILE
from projects.models import Job, Project
from projects.workspace.creating import create_project
from tests.pages import post_step, states, text_of

FORM = "application/x-www-form-urlencoded"


def fill_the_queue(project, settings):
    settings.MOST_WAITING_JOBS = 3
    other = Project.objects.create(owner=project.owner, title="Other", steps=["scheme"])
    Job.objects.bulk_create(Job(project=other, kind="pdf", fingerprint=str(place)) for place in range(3))
    return other


def test_the_largest_project_file_fits_in_a_request(settings):
    assert LARGEST_FILE + 100_000 < settings.LARGEST_REQUEST


def test_an_upload_over_the_limit_is_refused_in_the_users_language(site, settings):
    settings.LARGEST_REQUEST = 1 << 20
    upload = {"file": SimpleUploadedFile("a.json", b" " * (1 << 20))}
    response = site.post("/projects/import/", upload, headers={"Accept-Language": "uk"})
    assert (response.status_code, "не більше ніж 1 МБ" in response.text) == (413, True)


@pytest.mark.parametrize("body", ["a=" + "x" * (3 << 20), "a=1&" * 10_001], ids=["text", "fields"])
def test_an_overlong_form_gets_a_message_that_the_page_can_show(site, project, body):
    response = site.post(project.step_url("scheme"), body, FORM, headers={"HX-Request": "true"})
    assert (response.status_code, response["Content-Type"]) == (413, "text/plain; charset=utf-8")
    assert response.text.endswith("Nothing was saved.")


def test_one_project_too_many_is_refused(site, project, classmate, settings):
    settings.MOST_PROJECTS = 2
    assert site.post(f"/projects/{project.pk}/copy/").status_code == 302
    response = site.post(f"/projects/{project.pk}/copy/")
    assert (response.status_code, "at most 2 projects" in response.text, Project.objects.count()) == (429, True, 2)
    assert create_project(classmate, load_example("scheme-saratov")).owner == classmate


def test_with_a_full_queue_a_save_is_kept_and_only_its_calculation_is_refused(site, project, work, settings):
    work()
    other = fill_the_queue(project, settings)
    assert "You already have 3" in text_of(post_step(site, project, "scheme", {"scheme.unit_output": "75"}))
    assert (project.drafts.get(key="scheme").data["unit_output"], states(site, project)["scheme"]) == ("75", "stale")
    other.delete()
    post_step(site, project, "scheme")
    assert states(site, project)["scheme"] == "calculating"


def test_with_a_full_queue_a_file_is_refused_but_a_submission_counts(site, project, course, work, settings):
    work()
    fill_the_queue(project, settings)
    response = site.post(f"/projects/{project.pk}/documents/docx/")
    assert (response.status_code, "You already have 3" in response.text) == (429, True)
    assert not project.jobs.filter(kind="docx").exists()
    site.post(f"/projects/{project.pk}/submit/", {"assignment": course.assignments.get().pk})
    assert project.submissions.count() == 1
