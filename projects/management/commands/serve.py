import logging
import os
import signal
import socket
import subprocess
import time
from argparse import ArgumentParser
from contextlib import suppress
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError

from projects.management.commands.demo import refuse_in_production
from projects.operations import processes

_GRACE_SECONDS = 5
# Celery's warning about root would bury the address and the logins when this runs in a container.
_QUIET = {"C_FORCE_ROOT": "1", "PYTHONWARNINGS": "ignore:::celery.platforms", "LOG_LEVEL": "WARNING"}


class Command(BaseCommand):
    help = "Run the whole product on this computer: migrate, then start the web server, the workers and the sweep."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, default=settings.PORT)
        parser.add_argument("--demo", action="store_true", help="create the demo accounts and print their logins")

    def handle(self, *args: Any, port: int, demo: bool, **options: Any) -> None:
        if demo:
            refuse_in_production()
        if _is_listening(port):
            raise CommandError(f"Port {port} is in use. Choose another, for example: PORT={port + 1} make run")
        logging.getLogger("projects").setLevel(os.environ.get("LOG_LEVEL", "WARNING"))
        processes.prepare()
        for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            signal.signal(stop, signal.default_int_handler)
        running: dict[str, subprocess.Popen[bytes]] = {}
        try:
            environment = _QUIET | os.environ
            for role in processes.ROLES:
                command = processes.command(role, port)
                running[role] = subprocess.Popen(command, env=environment, stdin=subprocess.DEVNULL, process_group=0)
            while not _is_listening(port):
                _watch(running)
            if demo:
                self.stdout.write("Demo logins:")
                call_command("demo")
            self.stdout.write(f"Boilerhouse is running at http://{processes.own_address()}:{port}/ (Ctrl-C stops it)")
            self.stdout.flush()
            while True:
                _watch(running)
        except KeyboardInterrupt:
            pass
        finally:
            _stop(list(running.values()))


def _is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((processes.own_address(), port)) == 0


def _watch(running: dict[str, subprocess.Popen[bytes]]) -> None:
    time.sleep(0.2)
    for name, process in running.items():
        if process.poll() is not None:
            raise CommandError(f"The {name} process stopped with code {process.returncode}.")


def _stop(started: list[subprocess.Popen[bytes]]) -> None:
    """A job cut off here is recovered by the sweep at the next start."""
    for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, signal.SIG_IGN)
    for process in started:
        process.terminate()
    deadline = time.monotonic() + _GRACE_SECONDS
    for process in started:
        with suppress(subprocess.TimeoutExpired):
            process.wait(max(deadline - time.monotonic(), 0))
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
