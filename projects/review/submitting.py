"""Handing a project in."""

from django.db import transaction
from django.db.models import QuerySet

from calculations.project import write_project
from projects.jobs.freezing import request_freeze
from projects.models import Assignment, Submission
from projects.progress import Progress


@transaction.atomic
def hand_in(progress: Progress, assignment: Assignment) -> Submission:
    """The submission counts from now; workers add its results and PDF. A second click gives the same one."""
    project, content = progress.project, write_project(progress.whole)
    project.lock()
    last = project.submissions.order_by("number").last()
    if last and last.assignment == assignment and bytes(last.project_file) == content and not last.reviews.exists():
        return last
    submission = project.submissions.create(
        assignment=assignment, number=last.number + 1 if last else 1, title=project.title, project_file=content
    )
    request_freeze(submission)
    return submission


def listed(submissions: QuerySet[Submission]) -> QuerySet[Submission]:
    """With what a list shows, and without the large frozen fields."""
    light = submissions.defer("project_file", "summary", "note_html")
    return light.select_related("project__owner", "assignment").prefetch_related("reviews")
