"""The real product, started as `make run` starts it, on a free loopback port with its own data."""

import os
import re
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass

from benchmarks.compose import ROOT
from benchmarks.installation import free_port


@dataclass
class Server:
    url: str
    logins: dict
    environment: dict


@contextmanager
def serving(data, program=(sys.executable, "manage.py"), folder=ROOT, **settings):
    port = free_port()
    environment = {name: value for name, value in os.environ.items() if name not in ("DATABASE_URL", "REDIS_URL")}
    environment |= {"BOILERHOUSE_DATA": str(data), "DJANGO_SETTINGS_MODULE": "config.settings", **settings}
    command = [*program, "serve", "--demo", f"--port={port}"]
    with subprocess.Popen(command, cwd=folder, env=environment, stdout=subprocess.PIPE, text=True) as process:
        try:
            printed = ""
            while "is running" not in printed:
                line = process.stdout.readline()
                assert line, f"the server did not start: {printed}"
                printed += line
            yield Server(f"http://127.0.0.1:{port}", dict(re.findall(r"(\w+) +password: (\S+)", printed)), environment)
        finally:
            process.terminate()
