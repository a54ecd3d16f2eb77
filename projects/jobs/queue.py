"""Asking for a job, and waking a worker for it."""

import logging
from datetime import timedelta

from celery import current_app
from django.conf import settings
from django.db import transaction
from django.utils import timezone

from projects.models import Job, Project

logger = logging.getLogger(__name__)
TASK = "boilerhouse.run_job"
DOCUMENT_KINDS = (Job.Kind.PDF, Job.Kind.DOCX, Job.Kind.XLSX)


def queue_of(kind: str) -> str:
    """Documents have their own queue, so that a slow PDF never holds up a calculation."""
    return "documents" if kind in DOCUMENT_KINDS else "calculations"


@transaction.atomic
def request_job(
    project: Project, kind: str, fingerprint: str, payload: bytes, *, delay: float = 0, again: bool = False
) -> Job:
    """The one job for this outcome: new, brought forward, or retried if it failed (or, with `again`, finished)."""
    due_at = timezone.now() + timedelta(seconds=delay)
    job, created = Job.objects.defer("payload").get_or_create(
        project=project, kind=kind, fingerprint=fingerprint, defaults={"payload": payload, "due_at": due_at}
    )
    row = Job.objects.filter(pk=job.pk)
    if not created and not delay:
        ended = [Job.Status.FAILED, Job.Status.DONE] if again else [Job.Status.FAILED]
        row.filter(status__in=ended).update(
            status=Job.Status.QUEUED, payload=payload, attempts=0, progress=0, failure="", due_at=due_at, sent_at=None
        )
        row.filter(due_at__gt=due_at).update(due_at=due_at)
        job.refresh_from_db(fields=["status", "progress", "due_at", "sent_at"])
    if job.status == Job.Status.QUEUED and job.sent_at is None and not delay:
        transaction.on_commit(lambda: send(job))
    return job


@transaction.atomic
def drop_superseded(job: Job) -> None:
    """Nobody waits any more for the project's other unstarted jobs of this kind, unless a submission does."""
    job.project.lock()
    waiting = Job.objects.filter(project=job.project, kind=job.kind, status=Job.Status.QUEUED, submissions=None)
    waiting.exclude(pk=job.pk).only("pk").delete()


def send(job: Job) -> bool:
    """Wake a worker. If the broker is down the job stays queued, and the sweep sends it later."""
    queue = queue_of(job.kind)
    limit = settings.JOB_TIME_LIMITS[queue]
    # Stamped first: once the message is out, the row is the worker's.
    Job.objects.filter(pk=job.pk).update(sent_at=timezone.now())
    try:
        current_app.send_task(
            TASK, [str(job.pk)], queue=queue, retry=False, soft_time_limit=limit, time_limit=limit + 10
        )
    except Exception as error:  # Each transport has its own errors, and none may fail a save.
        logger.warning("job=%s not sent: %s", job.pk, error)
        Job.objects.filter(pk=job.pk).update(sent_at=None)
        return False
    return True
