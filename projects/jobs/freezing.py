"""The job that fixes a submission's values, note and PDF for good."""

from collections.abc import Mapping
from typing import Any

from django.db import transaction
from django.utils import timezone

from calculations.engine import engine_version
from calculations.i18n import LANGUAGES
from calculations.project import Project as ProjectData
from calculations.project import read_project
from calculations.sheet import Quantity, Sheet
from calculations.sheet.prose import amount, plain
from projects.jobs.claims import Claim
from projects.jobs.queue import request_job
from projects.jobs.results import ensure_results
from projects.models import Job, Submission
from projects.note.document import build_document
from projects.note.screen import render_screen
from projects.progress import note_fingerprint


def request_freeze(submission: Submission) -> None:
    """Queue whichever of the submission's jobs is outstanding, also after it failed."""
    if submission.pdf_job is not None:
        request_job(submission.project, Job.Kind.PDF, submission.pdf_job.fingerprint, bytes(submission.project_file))
    elif submission.frozen_at is None:
        request_job(submission.project, Job.Kind.FREEZE, submission.pk.hex, b"")


def outstanding_job(submission: Submission) -> Job | None:
    jobs = Job.objects.defer("payload")
    if submission.frozen_at is None:
        return jobs.filter(project=submission.project_id, kind=Job.Kind.FREEZE, fingerprint=submission.pk.hex).first()
    return (
        jobs.filter(pk=submission.pdf_job_id).exclude(status=Job.Status.DONE).first() if submission.pdf_job_id else None
    )


def run(claim: Claim) -> None:
    project, unfrozen = claim.job.project, Submission.objects.filter(pk=claim.job.fingerprint, frozen_at=None)
    submission = unfrozen.first()
    if submission is None:
        return
    content = bytes(submission.project_file)
    data = read_project(content)
    sheets, errors = ensure_results(project, data)
    document = build_document(data, sheets)
    summary = _summary(data, sheets, document.formula_numbers)
    summary["errors"] = [{"key": error.key, "message": _worded(error.message)} for error in errors]
    html = render_screen(document)
    with transaction.atomic():
        project.lock()
        pdf_job = None if errors else request_job(project, Job.Kind.PDF, note_fingerprint(data), content)
        unfrozen.update(
            frozen_at=timezone.now(), engine_version=engine_version(), summary=summary, note_html=html, pdf_job=pdf_job
        )


def _worded(words: object) -> dict[str, str]:
    return {language: plain(words, language) for language in LANGUAGES}


def _entry(quantity: Quantity, formula: str | None = None) -> dict[str, Any]:
    return {
        "key": quantity.key,
        "value": quantity.value,
        "unit": quantity.unit,
        "formula": formula,
        "name": _worded(quantity.term),
        "amount": {language: amount(quantity, language) for language in LANGUAGES},
    }


def _summary(data: ProjectData, sheets: Mapping[str, Sheet], numbers: Mapping[str, str]) -> dict[str, Any]:
    every = sheets.values()
    return {
        "inputs": [_entry(one) for sheet in every for one in sheet.given.values() if one.link is None],
        "values": [_entry(one, numbers.get(key)) for sheet in every for key, one in sheet.values.items()],
        "checks": [
            {"key": check.key, "passed": check.passed, "message": _worded(check.message)}
            for sheet in every
            for check in sheet.checks
        ],
        "highlights": [one.key for sheet in every for one in sheet.highlights],
        "overrides": [one.key for sheet in every for one in sheet.overrides],
        "unusual": [item.key for form in data.forms().values() for item in form.walk() if item.unusual],
    }
