import os
import secrets
import subprocess
import sys

import pytest

from config.production import refuse_unless_ready
from tests.servers import ROOT

SECRET = {"SECRET_KEY": secrets.token_hex(32)}


def test_production_does_not_start_without_its_secret_and_hosts(tmp_path):
    environment = os.environ | {"PRODUCTION": "true", "SECRET_KEY": "", "ALLOWED_HOSTS": ""}
    environment |= {"DJANGO_SETTINGS_MODULE": "config.settings", "BOILERHOUSE_DATA": str(tmp_path)}
    command = [sys.executable, "manage.py", "start", "web"]
    done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True, timeout=120)
    assert (done.returncode, list(tmp_path.iterdir())) == (1, [])
    assert [word in done.stderr for word in ("SECRET_KEY", "ALLOWED_HOSTS", "Traceback")] == [True, True, False]


@pytest.mark.parametrize(
    ("environment", "hosts", "debug", "named"),
    [
        ({"SECRET_KEY": "change-me"}, ["a.test"], False, "SECRET_KEY"),
        ({"SECRET_KEY": "x" * 64}, ["a.test"], False, "SECRET_KEY"),
        (SECRET, ["*"], False, "ALLOWED_HOSTS"),
        (SECRET, ["https://a.test"], False, "ALLOWED_HOSTS"),
        (SECRET, ["[::1]", "a.test:8000"], False, "ALLOWED_HOSTS"),
        (SECRET, ["a.test", "[::1]"], True, "DEBUG"),
    ],
)
def test_an_unsafe_or_mistaken_setting_is_named(environment, hosts, debug, named):
    with pytest.raises(SystemExit) as refusal:
        refuse_unless_ready(environment, hosts, debug)
    (fault,) = str(refusal.value).splitlines()[1:]
    assert named in fault
