"""The real product, started as `make run` starts it, on a free loopback port with its own data."""

import os
import re
import socket
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parents[1]


@dataclass
class Server:
    url: str
    logins: dict
    environment: dict


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def serving(data, **settings):
    port = free_port()
    environment = {name: value for name, value in os.environ.items() if name not in ("DATABASE_URL", "REDIS_URL")}
    environment |= {"BOILERHOUSE_DATA": str(data), "DJANGO_SETTINGS_MODULE": "config.settings", **settings}
    command = [sys.executable, "manage.py", "serve", "--demo", f"--port={port}"]
    with subprocess.Popen(command, cwd=ROOT, env=environment, stdout=subprocess.PIPE, text=True) as process:
        try:
            printed = ""
            while "is running" not in printed:
                line = process.stdout.readline()
                assert line, f"the server did not start: {printed}"
                printed += line
            yield Server(f"http://127.0.0.1:{port}", dict(re.findall(r"(\w+) +password: (\S+)", printed)), environment)
        finally:
            process.terminate()
