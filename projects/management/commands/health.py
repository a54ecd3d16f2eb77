from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError

from projects.operations import processes


class Command(BaseCommand):
    help = "Exit with 0 if this machine's process of the given role works, and with 1 if not."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("role", choices=processes.ROLES)

    def handle(self, *args: Any, role: str, **options: Any) -> None:
        if not processes.is_healthy(role, settings.PORT):
            raise CommandError(f"{role}: no sign of life")
