"""The `boilerhouse` command: Django's management commands under the product's name."""

import os
import sys

from django.conf import settings
from django.core.management import execute_from_command_line


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    if sys.argv[1:2] in (["migrate"], ["makemigrations"], ["createsuperuser"], ["demo"]):
        # SQLite makes its file, but not the folder.
        settings.DATA_DIR.mkdir(parents=True, exist_ok=True)
    execute_from_command_line(sys.argv)
