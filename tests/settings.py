"""The product's settings, with throwaway data and a quick password hash."""

import atexit
import os
import shutil
import tempfile

from config.translations import compile_all

os.environ["BOILERHOUSE_DATA"] = tempfile.mkdtemp(prefix="boilerhouse-tests-")
os.environ.pop("REDIS_URL", None)
atexit.register(shutil.rmtree, os.environ["BOILERHOUSE_DATA"], ignore_errors=True)
compile_all()

from config.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
BROKER_REST = 0
