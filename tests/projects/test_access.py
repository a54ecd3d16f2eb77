"""Every route, tried by everyone. A route that is missing from the table fails the test."""

import pytest
from django.db import transaction
from django.urls import URLResolver, get_resolver, reverse

from projects.models import Drawing
from projects.progress import Progress
from projects.review.submitting import hand_in

CAST = ("owner", "classmate", "instructor", "other_instructor", "anonymous")
ANYONE = set(CAST)
SIGNED_IN = ANYONE - {"anonymous"}
OWNER = {"owner"}
TEACHER = {"instructor"}

ALLOWED = {
    **dict.fromkeys(["home", "set_language", "sign_up", "sign_in"], ANYONE),
    **dict.fromkeys(["sign_out", "account", "project_new", "project_import", "courses"], SIGNED_IN),
    **dict.fromkeys(["project", "project_settings", "project_copy", "project_archive", "project_export"], OWNER),
    **dict.fromkeys(["step", "step_status", "note_read", "document", "document_download"], OWNER),
    **dict.fromkeys(["drawing_add", "drawing_remove", "submit"], OWNER),
    **dict.fromkeys(["health", "ready"], ANYONE),
    # For the administrator, who is not in the cast.
    "queue_state": set(),
    "course_new": {"instructor", "other_instructor"},
    "course": TEACHER,
    **dict.fromkeys(["submission", "submission_status", "submission_pdf"], OWNER | TEACHER),
}


def routes(patterns=None, inherited=()):
    """Each route's name and the names of its arguments."""
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        arguments = (*inherited, *pattern.pattern.converters)
        if isinstance(pattern, URLResolver):
            yield from routes(pattern.url_patterns, arguments)
        else:
            yield pattern.name, arguments


@pytest.fixture
def arguments(project, course, work, quick_pdf):
    submission = hand_in(Progress(project), course.assignments.get())
    work()
    return {
        "project_id": project.pk,
        "key": "scheme",
        "kind": "pdf",
        "drawing_id": Drawing.objects.create(project=project, caption="Plan", image=b"").pk,
        "course_id": course.pk,
        "submission_id": submission.pk,
    }


def test_the_table_lists_every_route():
    assert {name for name, _arguments in routes()} == set(ALLOWED)


@pytest.mark.parametrize("who", CAST)
def test_each_route_lets_in_only_those_it_is_for(who, request, client, arguments):
    user = None if who == "anonymous" else request.getfixturevalue("student" if who == "owner" else who)

    def admitted(method, url):
        with transaction.atomic():
            client.cookies.clear()
            if user:
                client.force_login(user)
            response = getattr(client, method)(url)
            transaction.set_rollback(True)
        assert response.status_code < 500, url
        return response.status_code not in (403, 404, 405) and not response.get("Location", "").startswith("/sign-in/?")

    reached = set()
    for name, needed in routes():
        url = reverse(name, kwargs={argument: arguments[argument] for argument in needed})
        if [method for method in ("get", "post") if admitted(method, url)]:
            reached.add(name)
    assert reached == {name for name, allowed in ALLOWED.items() if who in allowed}
