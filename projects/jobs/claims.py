"""A worker's hold on a job."""

import logging
import threading
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from django.conf import settings
from django.db import Error, connection, transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from projects.models import Job, Output, Project

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Claim:
    job: Job

    @classmethod
    def take(cls, job_id: str) -> "Claim | None":
        """None if the job is gone, finished or another worker's: a message may arrive twice."""
        token = uuid.uuid4()
        Job.objects.filter(pk=job_id, status=Job.Status.QUEUED).update(
            status=Job.Status.RUNNING, claim=token, attempts=F("attempts") + 1, heartbeat_at=timezone.now(), progress=0
        )
        job = Job.objects.select_related("project").filter(pk=job_id, claim=token).first()
        return cls(job) if job else None

    @property
    def project(self) -> Project:
        assert self.job.project is not None
        return self.job.project

    def _row(self) -> QuerySet[Job]:
        return Job.objects.filter(pk=self.job.pk, claim=self.job.claim, status=Job.Status.RUNNING)

    def report(self, percent: int) -> None:
        self._row().filter(progress__lt=percent).update(progress=percent)

    @transaction.atomic
    def finish(self, content: bytes | None) -> None:
        held = self._row().update(status=Job.Status.DONE, progress=100, payload=b"", finished_at=timezone.now())
        if held and content is not None:
            Output.objects.create(job=self.job, content=content)

    def fail(self, reason: str) -> None:
        self._row().update(status=Job.Status.FAILED, failure=reason[:200], finished_at=timezone.now())

    @contextmanager
    def heartbeat(self) -> Iterator[None]:
        """Show the sweep that this worker is alive, however long the work takes."""
        stopped = threading.Event()

        def beat() -> None:
            while not stopped.wait(settings.JOB_LEASE / 4):
                try:
                    self._row().update(heartbeat_at=timezone.now())
                except Error as error:
                    logger.warning("job=%s missed a heartbeat: %s", self.job.pk, error)
                    connection.close()
            connection.close()

        threading.Thread(target=beat, daemon=True).start()
        try:
            yield
        finally:
            stopped.set()
