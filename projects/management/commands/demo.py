from typing import Any

from django.core.management.base import BaseCommand

from projects.demo import create_demo


class Command(BaseCommand):
    help = "Create the demo accounts, course and project if they are missing, and print the logins."

    def handle(self, *args: Any, **options: Any) -> None:
        for name, password in create_demo().items():
            self.stdout.write(f"  {name:<12}password: {password}")
