"""The jobs that build the note as PDF, DOCX or XLSX."""

from django.db import transaction

from calculations.project import read_project, write_project
from projects.jobs.claims import Claim
from projects.jobs.queue import drop_superseded, request_job
from projects.jobs.results import ensure_results
from projects.models import Job
from projects.note.document import build_document
from projects.operations.limits import check_waiting_jobs
from projects.progress import Progress


def current_document(progress: Progress, kind: str) -> Job | None:
    return progress.project.jobs.filter(kind=kind, fingerprint=progress.note_fingerprint).defer("payload").first()


@transaction.atomic
def request_document(progress: Progress, kind: str, delay: float = 0) -> Job:
    """An unchanged note is never built twice: the same fingerprint finds the same job."""
    job = request_job(progress.project, kind, progress.note_fingerprint, write_project(progress.whole), delay=delay)
    drop_superseded(job)
    if job.status == Job.Status.QUEUED and not delay:
        check_waiting_jobs(progress.project.owner_id)
    return job


def run(claim: Claim) -> bytes:
    data = read_project(bytes(claim.job.payload))
    sheets, errors = ensure_results(claim.project, data)
    for error in errors:
        raise error
    document = build_document(data, sheets)
    # Imported here, so that only the document workers carry these libraries.
    if claim.job.kind == Job.Kind.PDF:
        from projects.note.pdf import render_pdf

        return render_pdf(document, claim.report)
    if claim.job.kind == Job.Kind.DOCX:
        from projects.note.docx import render_docx

        return render_docx(document)
    from projects.note.xlsx import render_xlsx

    return render_xlsx(document)
