"""What the right-hand side of a wizard page shows: a step's results, or the note's documents."""

from typing import Any

from django.utils import timezone

from calculations.engine import engine_version
from calculations.inputs.binding import Form
from calculations.inputs.fields import NumberField
from calculations.project import Project as ProjectData
from calculations.sheet import InputError
from projects.jobs.documents import current_document
from projects.jobs.queue import DOCUMENT_KINDS
from projects.jobs.results import error_of, sheet_of, stored_sheets
from projects.models import NOTE
from projects.note.document import build_document
from projects.note.screen import render_step
from projects.progress import Progress, State, is_overdue
from projects.rendering import language


def signature(progress: Progress, key: str) -> str:
    """Equal for two moments at which the outcome would look the same."""
    if key == NOTE:
        return f"{progress.complete}-{progress.can_be_submitted}-{progress.note_fingerprint[:12]}"
    one = progress.steps[key]
    detail = one.waits_for.step.key if one.waits_for else len(progress.forms[key].problems)
    if one.result is not None:
        # Formula numbers of the steps that it needs are settled by then.
        detail = one.result.fingerprint[:12]
    return f"{one.state}-{detail}-{one.state == State.CALCULATING and is_overdue(progress.job)}"


def outcome(progress: Progress, key: str) -> dict[str, Any]:
    if key == NOTE:
        kinds = DOCUMENT_KINDS if progress.complete else ()
        return {
            "documents": [document_state(progress, kind) for kind in kinds],
            "drawings": progress.project.drawings.defer("image"),
        }
    one, form = progress.steps[key], progress.forms[key]
    context: dict[str, Any] = {"current": one, "overdue": is_overdue(progress.job)}
    if one.state == State.DONE:
        sheets = stored_sheets(progress.project, progress.fingerprints.values())
        document = build_document(ProjectData(progress.data.title, progress.data.steps), sheets, language())
        checks = sheets[key].checks
        context |= {
            "highlights": sheets[key].highlights,
            "failed": [check for check in checks if not check.passed],
            "passed": [check for check in checks if check.passed],
            "formulas": render_step(document, key, progress.project.step_url),
        }
    elif one.state == State.ERROR:
        errors = [error_of(one.result)] if one.result else [InputError(*problem) for problem in form.problems.items()]
        context["errors"] = [_pointer(progress, key, error) for error in errors]
    elif last := progress.project.results.filter(step=key, engine_version=engine_version(), error_key="").last():
        context["highlights"] = sheet_of(last).highlights
    return context


def document_state(progress: Progress, kind: str) -> dict[str, Any]:
    job = current_document(progress, kind)
    due = job is not None and job.due_at <= timezone.now()
    return {"kind": kind, "job": job, "due": due, "overdue": is_overdue(job)}


def _pointer(progress: Progress, shown_step: str, error: InputError) -> dict[str, Any]:
    """An error with the name of its input and a link to it, which may lead to an earlier step."""
    step = error.key.partition(".")[0]
    if step not in progress.forms:
        return {"message": error.message}
    page = "" if step == shown_step else progress.project.step_url(step)
    return {
        "message": error.message,
        "url": f"{page}#q-input.{error.key}",
        "path": [*([progress.steps[step].step.name] if page else []), *_path(progress.forms[step], error.key)],
    }


def _path(form: Form, key: str) -> list[object]:
    path: list[object] = []
    for item in form.walk():
        if item.key == key:
            path.append(item.field.term if isinstance(item.field, NumberField) else item.field.label)
        elif key.startswith(f"{item.key}."):
            number = key.removeprefix(f"{item.key}.").partition(".")[0]
            path.append(item.field.item.fill(number=number) if hasattr(item.field, "item") else item.field.label)
    return path
