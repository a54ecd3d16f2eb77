"""A fixed cast of users, and a worker that runs inside the test."""

from dataclasses import replace

import pytest
from celery import current_app
from django.test import Client
from django.utils import timezone, translation

from calculations.examples import load_example
from projects.jobs.tasks import run_job
from projects.models import Course, Job, User
from projects.workspace.creating import create_project


@pytest.fixture(autouse=True)
def _english():
    # A request leaves its language active in the thread.
    with translation.override("en"):
        yield


@pytest.fixture
def sent(monkeypatch):
    """The (job id, queue) of each message that would have gone to the broker."""
    messages = []
    monkeypatch.setattr(
        type(current_app._get_current_object()),
        "send_task",
        lambda _app, _name, arguments, queue, **_options: messages.append((arguments[0], queue)),
    )
    return messages


@pytest.fixture
def work(db):
    """Does every due job, as a worker would; `work("calculation")` does only that kind."""

    def do(*kinds):
        while True:
            due = Job.objects.filter(status=Job.Status.QUEUED, due_at__lte=timezone.now())
            job = (due.filter(kind__in=kinds) if kinds else due).first()
            if job is None:
                return
            run_job(str(job.pk))

    return do


@pytest.fixture
def quick_pdf(monkeypatch):
    """Stands in for WeasyPrint where a test is about jobs, not pages. Lists the documents that it was given."""
    rendered = []

    def render(document, progress=None):
        rendered.append(document)
        return b"%PDF-" + str(len(rendered)).encode()

    monkeypatch.setattr("projects.note.pdf.render_pdf", render)
    return rendered


@pytest.fixture
def student(db):
    return User.objects.create_user("student")


@pytest.fixture
def classmate(db):
    return User.objects.create_user("classmate")


@pytest.fixture
def instructor(db):
    return User.objects.create_user("instructor", is_instructor=True)


@pytest.fixture
def other_instructor(db):
    return User.objects.create_user("other-instructor", is_instructor=True)


@pytest.fixture
def course(instructor, student, classmate):
    course = Course.objects.create(title="Boiler plants")
    course.instructors.add(instructor)
    course.assignments.create(title="Course project", steps=["scheme"])
    for place, member in enumerate((student, classmate), 1):
        course.enrollments.create(student=member, full_name=str(member), place=place, record_book=f"0240{place}7")
    return course


@pytest.fixture
def project(student):
    """The Saratov scheme, queued for calculation."""
    return create_project(student, replace(load_example("scheme-saratov"), title="Saratov"))


@pytest.fixture
def signed_in():
    def sign_in(user):
        client = Client()
        client.force_login(user)
        return client

    return sign_in


@pytest.fixture
def site(signed_in, student):
    """The student's browser."""
    return signed_in(student)


@pytest.fixture
def desk(signed_in, instructor):
    """The instructor's browser."""
    return signed_in(instructor)


@pytest.fixture
def assignment(course):
    return course.assignments.get()
