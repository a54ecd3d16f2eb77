import pytest

from projects.models import Submission


@pytest.fixture
def submit(site, project, assignment):
    return lambda: site.post(f"/projects/{project.pk}/submit/", {"assignment": assignment.pk})


@pytest.fixture
def submission(submit, work, quick_pdf):
    submit()
    work()
    return Submission.objects.get()
