"""The one Celery task."""

import logging
import time
from collections.abc import Callable

from celery import shared_task
from django.db import InterfaceError, OperationalError

from projects.jobs import calculation, documents, freezing
from projects.jobs.claims import Claim
from projects.jobs.queue import DOCUMENT_KINDS, TASK
from projects.models import Job

logger = logging.getLogger(__name__)
WORK: dict[str, Callable[[Claim], bytes | None]] = {
    Job.Kind.CALCULATION: calculation.run,
    Job.Kind.FREEZE: freezing.run,
    **dict.fromkeys(DOCUMENT_KINDS, documents.run),
}


@shared_task(name=TASK)
def run_job(job_id: str) -> None:
    claim = Claim.take(job_id)
    if claim is None:
        return
    started = time.monotonic()
    try:
        with claim.heartbeat():
            claim.finish(WORK[claim.job.kind](claim))
    except (InterfaceError, OperationalError):
        logger.exception("job=%s lost the database; the sweep will queue it again", job_id)
    except Exception as error:
        logger.exception("job=%s kind=%s failed", job_id, claim.job.kind)
        claim.fail(type(error).__name__)
    else:
        logger.info("job=%s kind=%s done in %.2f s", job_id, claim.job.kind, time.monotonic() - started)
