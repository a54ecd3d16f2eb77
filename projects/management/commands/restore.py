import sys
from argparse import ArgumentParser
from contextlib import nullcontext
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError
from django.db import Error, connection

from projects.models import User
from projects.operations.backup import BackupError, restore_backup


class Command(BaseCommand):
    help = "Load a backup of this or an earlier release, made on SQLite or PostgreSQL. Stop the site first."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help="the backup, or - for standard input")
        parser.add_argument("--replace", action="store_true", help="discard what the database holds now")

    def handle(self, *args: Any, file: str, replace: bool, **options: Any) -> None:
        try:
            settings.DATA_DIR.mkdir(parents=True, exist_ok=True)
            if not replace and User._meta.db_table in connection.introspection.table_names() and User.objects.exists():
                raise BackupError("The database already has accounts. Add --replace to discard all that it holds.")
            with nullcontext(sys.stdin.buffer) if file == "-" else Path(file).open("rb") as source:
                count = restore_backup(source)
        except (BackupError, Error, OSError) as error:
            raise CommandError(f"Nothing was changed. {error}") from error
        call_command("migrate", verbosity=0)
        self.stdout.write(f"Restored {count} rows.")
