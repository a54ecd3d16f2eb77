import os
import sys
import tempfile
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import Error

from projects.operations.backup import BackupError, write_backup


class Command(BaseCommand):
    help = "Write all accounts, projects, submissions and files to one file. The site may stay in use."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help="the file to write, or - for standard output")

    def handle(self, *args: Any, file: str, **options: Any) -> None:
        try:
            count = write_backup(sys.stdout.buffer) if file == "-" else _write_whole(Path(file))
        except (BackupError, Error, OSError) as error:
            raise CommandError(f"No backup was made. {error}") from error
        self.stderr.write(f"Backed up {count} rows.", style_func=str)


def _write_whole(path: Path) -> int:
    """A failure leaves the last good backup under this name. Only its owner can read the file."""
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        draft = Path(folder, path.name)
        draft.touch(mode=0o600)
        with draft.open("wb") as target:
            count = write_backup(target)
            target.flush()
            os.fsync(target.fileno())
        draft.replace(path)
    return count
