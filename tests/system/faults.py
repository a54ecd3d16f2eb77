"""Loaded into a real worker: the calculation of a project misbehaves as its title says."""

import os
import signal
import time

from projects.jobs.tasks import WORK


def hang():
    """As code that is stuck outside Python would, it does not notice the soft time limit."""
    signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGUSR1])
    signal.signal(signal.SIGUSR1, signal.SIG_IGN)
    time.sleep(600)


FAULTS = {
    "crash": lambda: 1 / 0,
    "overrun": lambda: time.sleep(600),
    "hang": hang,
    "die": lambda: os.kill(os.getpid(), signal.SIGKILL),
}
WORK["calculation"] = lambda claim: FAULTS[claim.job.project.title]()
