"""Deadline night: `python -m benchmarks.load`. The method and the figures are in docs/performance.md."""

import argparse
import math
import os
import random
import re
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from typing import TYPE_CHECKING

import django

if TYPE_CHECKING:
    from benchmarks.installation import Installation
    from benchmarks.student import Student

LONE_ROUNDS = 10
ALLOWED_RATIO = 3


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=100)
    parser.add_argument("--seconds", type=int, default=180, help="how long the class works")
    parser.add_argument("--pace", type=float, default=60, help="mean seconds between a student's calculations")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as unused_data:
        os.environ |= {"DJANGO_SETTINGS_MODULE": "config.settings", "BOILERHOUSE_DATA": unused_data}
        django.setup()
        from benchmarks.installation import installed

        counts = {name: value for name, value in os.environ.items() if name.endswith("_WORKERS")}
        with installed(**counts) as installation, installation.connected():
            raise SystemExit(measure(installation, options.students, options.seconds, options.pace))


def measure(installation: "Installation", count: int, seconds: int, pace: float) -> str | None:
    """Prints the figures, and returns what went wrong."""
    from benchmarks.installation import wait_for
    from benchmarks.student import EDITS, Student
    from projects.models import Job

    lone = Student(installation, 0)
    for key in list(EDITS) * (LONE_ROUNDS + 1):
        # Alone, a student finds the workers idle.
        wait_for(lambda: not Job.objects.filter(kind="calculation").exclude(status="done").exists(), "the workers")
        lone.work_on(key, pause=0)
    # The first round has warmed the processes.
    alone = lone.waits[len(EDITS) :]
    print(f"1 student:     {spread(alone)}", flush=True)

    students = [Student(installation, number) for number in range(1, count + 1)]
    before, logged = installation.processor_seconds(), len(installation.log("documents"))
    started, own_before = time.monotonic(), time.process_time()
    with ThreadPoolExecutor(count) as pool:
        list(pool.map(lambda student: work(student, started + seconds, pace), students))
    elapsed, own = time.monotonic() - started, time.process_time() - own_before
    used = {name: total - before[name] for name, total in installation.processor_seconds().items()}
    waits = [wait for student in students for wait in student.waits]
    notes = len(re.findall("kind=pdf done", installation.log("documents")[logged:]))
    errors = Counter(error for student in (lone, *students) for error in student.errors)
    errors.update(Job.objects.filter(status="failed").values_list("failure", flat=True))
    lost = sum(student.lost_saves() for student in (lone, *students))
    ratio = percentile(waits, 95) / percentile(alone, 95)

    print(f"{count} students:  {spread(waits)}")
    verdict = "met" if ratio <= ALLOWED_RATIO else "NOT MET"
    print(f"ratio of the 95th percentiles: {ratio:.2f}; target at most {ALLOWED_RATIO}: {verdict}")
    print(f"{sum(student.requests for student in students)} requests and {notes} PDFs in {elapsed:.0f} s")
    print(f"errors: {errors.total()} {dict(errors) or ''}; lost saves: {lost}")
    for name, spent in (used | {"this benchmark": own}).items():
        print(f"  {name:<15}{spent:6.1f} processor seconds, {spent / len(waits):.3f} for each calculation")
    return "There were errors or lost saves, or no note was built." if errors or lost or not notes else None


def work(student: "Student", until: float, pace: float) -> None:
    from benchmarks.student import EDITS

    chance = random.Random(student.number)
    time.sleep(chance.uniform(0, pace))
    while time.monotonic() < until:
        next_turn = time.monotonic() + (turn := chance.uniform(0.5, 1.5) * pace)
        student.work_on(chance.choice(list(EDITS)), pause=turn / 3)
        time.sleep(max(min(next_turn, until) - time.monotonic(), 0))


def percentile(values: list[float], rank: int) -> float:
    return sorted(values)[math.ceil(len(values) * rank / 100) - 1]


def spread(waits: list[float]) -> str:
    median, high = percentile(waits, 50), percentile(waits, 95)
    return f"{len(waits)} calculations; median {median:.2f} s, 95th percentile {high:.2f} s, most {max(waits):.2f} s"


if __name__ == "__main__":
    main()
