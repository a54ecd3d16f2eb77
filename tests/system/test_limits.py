"""Input far over the limits gets a clear refusal from a web server whose memory and processor time are capped."""

import io
import json
import re
import resource
import zipfile
from pathlib import Path

import pytest
from openpyxl import Workbook
from PIL import Image

from benchmarks.installation import children_of, processor_seconds_of
from tests.system.steps import STEP, calculated

pytestmark = pytest.mark.system
MB = 1 << 20
# For each web process, on top of what it uses now. Processor time, unlike the clock, ignores other load.
SPARE_MEMORY, SPARE_SECONDS = 400 * MB, 10


@pytest.fixture
def capped(installation):
    """The system kills a web process that passes a cap, and gunicorn then starts another."""
    master = installation.running["web"].pid
    before = children_of(master)
    for pid in before:
        status = dict(line.split(":", 1) for line in Path(f"/proc/{pid}/status").read_text().splitlines())
        memory = int(status["VmData"].split()[0]) * 1024 + SPARE_MEMORY
        resource.prlimit(pid, resource.RLIMIT_DATA, (memory, memory))
        resource.prlimit(pid, resource.RLIMIT_CPU, (round(processor_seconds_of(pid)) + SPARE_SECONDS,) * 2)
    yield
    after = children_of(master)
    installation.kill("web")
    assert after == before


def project_file(note):
    head = json.dumps({"format": "boilerhouse-project", "version": 1, "steps": {STEP: {}}})
    return head[:-1].encode() + b', "note": {"a": ' + note + b"}}"


def test_each_oversized_input_is_refused_with_its_reason(author, capped):
    project = calculated(author)
    for reason, content in (
        ("the limit is 32 MB", b" " * 100 * MB),
        ("larger than 30 MB", b" " * 31 * MB),
        ("far more", project_file(b"[" + b"{}," * 9 * MB + b"0]")),
        ("far more", project_file(b'"' + b"x" * 29 * MB + '🔥"'.encode())),
        ("far more", b"[" * 29 * MB),
        ("nested too deeply", project_file(b"[" * 20_000 + b"]" * 20_000)),
        ("overlong number", project_file(b"9" * 29 * MB)),
    ):
        assert reason in author.upload("/projects/import/", "file", content).text

    picture = io.BytesIO()
    Image.new("1", (12_000, 12_000)).save(picture, "PNG")
    answer = author.upload(f"/projects/{project.pk}/drawings/", "image", picture.getvalue(), caption="Plan")
    assert "megapixels" in answer.text

    for fields in ({"a": "x" * 20 * MB}, {"a": [""] * MB}):
        assert "too much text or too many rows" in author.post(project.step_url(STEP), fields).text
    # Answered at once, without waiting for a body that never comes.
    assert author.request("POST", "/projects/import/", b"", {"Content-Length": str(10**12)}).status == 413
    assert author.user.projects.count() == 1


def workbook(rows):
    empty, packed = io.BytesIO(), io.BytesIO()
    Workbook().save(empty)
    with zipfile.ZipFile(empty) as source, zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, re.sub(rb"<sheetData.*?(/>|</sheetData>)", lambda _found: rows, source.read(name)))
    return packed.getvalue()


def test_each_oversized_table_is_refused_with_its_reason(visitor, assignment, capped):
    instructor = visitor(is_instructor=True)
    assignment.course.instructors.add(instructor.user)
    for reason, content in (
        ("larger than 2 MB", b"a;b\n" * MB),
        ("beyond the limits", b"a\n" * MB),
        ("beyond the limits", b"a;" * 5000 + b"\n"),
        ("Unpacked, the file is larger", workbook(b" " * 200 * MB)),
        ("far more cells", workbook(b"<sheetData><row>" + b"<c/>" * 4 * MB + b"</row></sheetData>")),
    ):
        assert reason in instructor.upload(f"/courses/{assignment.course_id}/roster/import/", "file", content).text
