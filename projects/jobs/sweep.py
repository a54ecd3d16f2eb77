"""Recovers jobs that a dead worker or a lost message left behind."""

import logging
from datetime import timedelta

from django.conf import settings
from django.db.models import Q
from django.utils import timezone

from projects.jobs.queue import send
from projects.models import Job

logger = logging.getLogger(__name__)


def sweep() -> None:
    now = timezone.now()
    silent = Job.objects.filter(status=Job.Status.RUNNING, heartbeat_at__lt=now - timedelta(seconds=settings.JOB_LEASE))
    failed = silent.filter(attempts__gte=settings.JOB_ATTEMPTS).update(
        status=Job.Status.FAILED, failure="WorkerLost", finished_at=now
    )
    requeued = silent.update(status=Job.Status.QUEUED, claim=None, sent_at=None)
    if failed or requeued:
        logger.warning("silent jobs: %d queued again, %d given up", requeued, failed)
    unsent = Q(sent_at=None) | Q(sent_at__lt=now - timedelta(seconds=settings.JOB_RESEND_AFTER))
    for job in Job.objects.filter(unsent, status=Job.Status.QUEUED, due_at__lte=now).only("kind").order_by("due_at"):
        if not send(job):
            break
