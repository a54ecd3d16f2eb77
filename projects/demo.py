"""Something to look at on a fresh installation."""

import json
import secrets
from dataclasses import replace

from django.conf import settings
from django.db import transaction

from calculations.examples import TITLES, load_example
from calculations.sheet.prose import plain
from projects.models import Course, User
from projects.workspace.creating import create_project

ACCOUNTS = ("student", "instructor")


@transaction.atomic
def create_demo() -> dict[str, str]:
    """The demo logins. Passwords are generated once and kept with the installation's data."""
    path = settings.DATA_DIR / "demo-logins.json"
    if User.objects.filter(username__in=ACCOUNTS).exists():
        return json.loads(path.read_text()) if path.exists() else {}
    logins = {name: secrets.token_urlsafe(9) for name in ACCOUNTS}
    student = User.objects.create_user("student", password=logins["student"])
    instructor = User.objects.create_user("instructor", password=logins["instructor"], is_instructor=True)
    course = Course.objects.create(title="Котельные установки (демо)")
    course.instructors.add(instructor)
    course.assignments.create(title="Курсовой проект")
    course.enrollments.create(student=student)
    create_project(student, replace(load_example("plant-de25"), title=plain(TITLES["plant-de25"], "ru")))
    path.parent.mkdir(parents=True, exist_ok=True)
    path.touch(mode=0o600)
    path.write_text(json.dumps(logins))
    return logins
