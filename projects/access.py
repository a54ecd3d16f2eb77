"""Loaders that fetch and check access in one call. An outsider gets 404, and so learns nothing."""

from uuid import UUID

from django.db.models import Q
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from projects.models import Assignment, Course, Project, Submission, User


def user_of(request: HttpRequest) -> User:
    if not isinstance(request.user, User):
        raise Http404
    return request.user


def administrator(request: HttpRequest) -> User:
    if not (user := user_of(request)).is_superuser:
        raise Http404
    return user


def teaches(user: User, course: Course) -> bool:
    return course.instructors.filter(pk=user.pk).exists()


def own_project(request: HttpRequest, project_id: UUID) -> Project:
    """Only its student opens a project; instructors see what was submitted."""
    return get_object_or_404(Project, pk=project_id, owner=user_of(request))


def taught_course(request: HttpRequest, course_id: UUID) -> Course:
    return get_object_or_404(Course, pk=course_id, instructors=user_of(request))


def taught_assignment(request: HttpRequest, assignment_id: UUID) -> Assignment:
    assignments = Assignment.objects.select_related("course")
    return get_object_or_404(assignments, pk=assignment_id, course__instructors=user_of(request))


def visible_submission(request: HttpRequest, submission_id: UUID) -> Submission:
    user = user_of(request)
    allowed = Q(project__owner=user) | Q(assignment__course__in=user.taught_courses.all())
    submissions = Submission.objects.filter(allowed).select_related("project__owner", "assignment__course")
    return get_object_or_404(submissions.defer("project_file"), pk=submission_id)
