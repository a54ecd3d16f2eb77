import os
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand

from projects.operations import processes


class Command(BaseCommand):
    help = "Become one process of an installation. The web server migrates the database first."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("role", choices=processes.ROLES)

    def handle(self, *args: Any, role: str, **options: Any) -> None:
        if role == processes.WEB:
            processes.prepare()
        command = processes.command(role, settings.PORT)
        os.execvp(command[0], command)
