"""The product's settings, for a worker that also loads the faults."""

from config.settings import *  # noqa: F403

CELERY_IMPORTS = ["tests.system.faults"]
