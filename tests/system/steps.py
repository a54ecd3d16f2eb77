"""What the system tests do to a project, and what they wait for."""

import threading
from concurrent.futures import ThreadPoolExecutor

from benchmarks.installation import wait_for
from projects.models import Job

EXAMPLE, STEP, FIELD = "scheme-saratov", "scheme", "scheme.unit_output"


def state(visitor, project, key=STEP):
    return visitor.get(project.step_url(key)).page.xpath("//*[@data-state]/@data-state")[0]


def calculated(visitor, example=EXAMPLE):
    project = visitor.new_project(example)
    assert ended(project.jobs.get(kind="calculation")).status == "done"
    return project


def save(visitor, project, value=None):
    fields = visitor.get(project.step_url(STEP)).fields("revision") | ({FIELD: value} if value else {})
    return visitor.post(project.step_url(STEP), fields | {"action": "calculate"}, htmx=True)


def submit(visitor, project, assignment):
    return visitor.post(f"/projects/{project.pk}/submit/", {"assignment": assignment.pk})


def ask_for(visitor, project, kind):
    visitor.post(f"/projects/{project.pk}/documents/{kind}/")
    return project.jobs.get(kind=kind)


def once(job, **condition):
    return wait_for(Job.objects.filter(pk=job.pk, **condition).first, f"{job} with {condition}")


def ended(job):
    return once(job, status__in=["done", "failed"])


def together(*actions):
    """Each action in its own thread, all released at one moment."""
    barrier = threading.Barrier(len(actions))

    def act(action):
        barrier.wait()
        return action()

    with ThreadPoolExecutor(len(actions)) as pool:
        return list(pool.map(act, actions))
