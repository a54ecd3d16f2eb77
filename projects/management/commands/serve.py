import os
import signal
import socket
import subprocess
import sys
import time
from argparse import ArgumentParser
from contextlib import suppress
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError

HOST = "127.0.0.1"
_GRACE_SECONDS = 5


def commands(port: int) -> dict[str, list[str]]:
    python = [sys.executable, "-m"]
    worker = [*python, "celery", "--app=config", "--quiet", "worker", "--concurrency=1", "--without-mingle"]
    worker += ["--without-gossip", "--without-heartbeat"]
    return {
        "web server": [
            *python,
            "gunicorn",
            "config.wsgi",
            f"--bind={HOST}:{port}",
            "--threads=4",
            "--log-level=warning",
        ],
        "calculation worker": [*worker, "--queues=calculations", "--hostname=calculations@%h"],
        # Lower priority, so that a PDF never slows a calculation on the same machine.
        "document worker": ["nice", *worker, "--queues=documents", "--hostname=documents@%h"],
        "sweep": [*python, "django", "sweep"],
    }


class Command(BaseCommand):
    help = "Run the whole product on this computer: migrate, then start the web server, the workers and the sweep."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, default=os.environ.get("PORT") or "8000")
        parser.add_argument("--demo", action="store_true", help="create the demo accounts and print their logins")

    def handle(self, *args: Any, port: int, demo: bool, **options: Any) -> None:
        if _is_listening(port):
            raise CommandError(f"Port {port} is in use. Choose another, for example: PORT={port + 1} make run")
        settings.DATA_DIR.mkdir(parents=True, exist_ok=True)
        call_command("migrate", verbosity=0)
        for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            signal.signal(stop, signal.default_int_handler)
        running: dict[str, subprocess.Popen[bytes]] = {}
        try:
            environment = os.environ | {"C_FORCE_ROOT": "1", "LOG_LEVEL": os.environ.get("LOG_LEVEL", "WARNING")}
            for name, command in commands(port).items():
                running[name] = subprocess.Popen(command, env=environment, stdin=subprocess.DEVNULL, process_group=0)
            while not _is_listening(port):
                _watch(running)
            if demo:
                self.stdout.write("Demo logins:")
                call_command("demo")
            self.stdout.write(f"Boilerhouse is running at http://{HOST}:{port}/ (Ctrl-C stops it)")
            self.stdout.flush()
            while True:
                _watch(running)
        except KeyboardInterrupt:
            pass
        finally:
            _stop(list(running.values()))


def _is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((HOST, port)) == 0


def _watch(running: dict[str, subprocess.Popen[bytes]]) -> None:
    time.sleep(0.2)
    for name, process in running.items():
        if process.poll() is not None:
            raise CommandError(f"The {name} stopped with code {process.returncode}.")


def _stop(processes: list[subprocess.Popen[bytes]]) -> None:
    """A job cut off here is recovered by the sweep at the next start."""
    for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, signal.SIG_IGN)
    for process in processes:
        process.terminate()
    deadline = time.monotonic() + _GRACE_SECONDS
    for process in processes:
        with suppress(subprocess.TimeoutExpired):
            process.wait(max(deadline - time.monotonic(), 0))
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
