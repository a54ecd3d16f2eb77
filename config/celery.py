import os
from pathlib import Path

from celery import Celery
from django.conf import settings

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
app = Celery("boilerhouse", include=["projects.jobs.tasks"])
app.config_from_object("django.conf:settings", namespace="CELERY")


def _make_broker_folders(**_kwargs: object) -> None:
    for name, folder in settings.CELERY_BROKER_TRANSPORT_OPTIONS.items():
        if "folder" in name:
            Path(folder).mkdir(parents=True, exist_ok=True)


app.on_after_configure.connect(_make_broker_folders)  # type: ignore[union-attr]
