from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError

from projects.demo import create_demo


def refuse_in_production() -> None:
    if settings.PRODUCTION:
        raise CommandError("There is no demo in production mode.")


class Command(BaseCommand):
    help = "Create the demo accounts, course and project if they are missing, and print the logins."

    def handle(self, *args: Any, **options: Any) -> None:
        refuse_in_production()
        for name, password in create_demo().items():
            self.stdout.write(f"  {name:<12}password: {password}")
