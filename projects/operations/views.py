"""Health and readiness for machines, and the state of the queues for the administrator."""

import logging
from datetime import timedelta
from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.db import Error
from django.db.models import Count, Max, Min, Q
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache

from calculations.engine import engine_version
from projects.access import administrator
from projects.jobs import broker
from projects.jobs.queue import jobs_of
from projects.models import Job

logger = logging.getLogger(__name__)
_NAMES = {broker.CALCULATIONS: _("Calculations"), broker.DOCUMENTS: _("Documents")}
_STALLED_AFTER = timedelta(minutes=1)
_FAILURES_SHOWN = 20


@login_not_required
@never_cache
def health(request: HttpRequest) -> HttpResponse:
    return JsonResponse({"web": "up"})


@login_not_required
@never_cache
def ready(request: HttpRequest) -> HttpResponse:
    """Only the database decides: without the broker, students can still save and submit."""
    try:
        Job.objects.exists()
    except Error as error:
        logger.warning("the database does not answer: %s", error)
        return JsonResponse({"database": "down"}, status=503)
    return JsonResponse({"database": "up", "broker": "down" if broker.length(broker.CALCULATIONS) is None else "up"})


@never_cache
def queue_state(request: HttpRequest) -> HttpResponse:
    administrator(request)
    failed = Job.objects.filter(status=Job.Status.FAILED).defer("payload").select_related("project__owner")
    context = {
        "queues": [_summary(queue) for queue in _NAMES],
        "broker_is_up": broker.length(broker.CALCULATIONS) is not None,
        "failures": failed.order_by("-finished_at")[:_FAILURES_SHOWN],
        "version": engine_version(),
    }
    return render(request, "operations/queue_state.html", context)


def _summary(queue: str) -> dict[str, Any]:
    now = timezone.now()
    waiting, recent = Q(status=Job.Status.QUEUED, due_at__lte=now), Q(finished_at__gt=now - timedelta(minutes=15))
    figures = jobs_of(queue).aggregate(
        waiting=Count("pk", filter=waiting),
        running=Count("pk", filter=Q(status=Job.Status.RUNNING)),
        done=Count("pk", filter=recent & Q(status=Job.Status.DONE)),
        failed=Count("pk", filter=recent & Q(status=Job.Status.FAILED)),
        oldest=Min("due_at", filter=waiting),
        heartbeat=Max("heartbeat_at"),
    )
    wait = now - (figures["oldest"] or now)
    silent = figures["heartbeat"] is None or now - figures["heartbeat"] > _STALLED_AFTER
    return figures | {
        "name": _NAMES[queue],
        "wait": round(wait.total_seconds()),
        "stalled": silent and wait > _STALLED_AFTER,
    }
