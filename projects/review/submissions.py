"""A submission's pages, for its student and its instructors."""

from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django_htmx.http import HttpResponseClientRefresh

from projects.access import own_project, teaches, user_of, visible_submission
from projects.jobs.freezing import outstanding_job, request_freeze
from projects.models import Assignment, Output, Review, Submission
from projects.progress import Progress, is_overdue
from projects.rendering import download, language
from projects.review.forms import ReviewForm, SubmitForm
from projects.review.submitting import hand_in, listed


@never_cache
def submit(request: HttpRequest, project_id: UUID) -> HttpResponse:
    progress = Progress(own_project(request, project_id))
    assignments = Assignment.objects.filter(course__enrollments__student=user_of(request))
    form = SubmitForm(request.POST or None, assignments=assignments)
    if progress.can_be_submitted and form.is_valid():
        return redirect(hand_in(progress, form.cleaned_data["assignment"]))
    context = {
        "project": progress.project,
        "progress": progress,
        "form": form if assignments else None,
        "submissions": listed(progress.project.submissions.all()),
    }
    return render(request, "review/submit.html", context)


@never_cache
def submission(request: HttpRequest, submission_id: UUID) -> HttpResponse:
    shown, user = visible_submission(request, submission_id), user_of(request)
    form = None
    if teaches(user, shown.assignment.course):
        form = ReviewForm(request.POST or None, instance=Review(submission=shown, instructor=user))
        if form.is_valid():
            form.save()
            return redirect(shown.assignment.course)
    elif request.method == "POST":
        raise Http404
    failed = [check for check in shown.summary.get("checks", ()) if not check["passed"]]
    findings = [finding["message"][language()] for finding in (*shown.summary.get("errors", ()), *failed)]
    return render(request, "review/submission.html", _status(shown) | {"form": form, "findings": findings})


@never_cache
def status(request: HttpRequest, submission_id: UUID) -> HttpResponse:
    """How far the note and PDF have got; POST tries again after a failure."""
    shown = visible_submission(request, submission_id)
    if request.method == "POST":
        request_freeze(shown)
        return redirect(shown)
    if "unfrozen" in request.GET and shown.frozen_at:
        return HttpResponseClientRefresh()
    return render(request, "review/submission_status.html", _status(shown))


def pdf(request: HttpRequest, submission_id: UUID) -> HttpResponse:
    shown = visible_submission(request, submission_id)
    output = Output.objects.filter(job__submissions=shown).first()
    if output is None:
        return redirect(shown)
    return download(bytes(output.content), f"{shown.project.owner} - {shown.title}", "pdf")


def _status(shown: Submission) -> dict[str, Any]:
    job = outstanding_job(shown)
    return {"submission": shown, "job": job, "overdue": is_overdue(job)}
