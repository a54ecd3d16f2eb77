"""The commands of docker-compose.yml, run as they stand against real PostgreSQL and Redis."""

import re
from urllib.parse import urljoin

import pytest

from benchmarks.installation import HOST
from benchmarks.visitor import Visitor
from projects.models import User
from tests.system.steps import STEP, ask_for, calculated, ended

pytestmark = pytest.mark.system


def test_a_whole_project_is_calculated_and_printed_with_no_shared_disk(installation, author):
    project = calculated(author, "plant-de25")
    for kind, start in (("pdf", b"%PDF-"), ("docx", b"PK"), ("xlsx", b"PK")):
        job = ended(ask_for(author, project, kind))
        assert author.get(f"/projects/{project.pk}/documents/{kind}/file/").body.startswith(start)
        assert f"run={job.pk} " in installation.log("documents")


def test_the_log_leads_from_a_request_to_its_job(installation, author):
    project = calculated(author)
    answer = author.post(f"/projects/{project.pk}/documents/xlsx/")
    job = ended(project.jobs.get(kind="xlsx"))
    logs = installation.log("web") + installation.log("sweep")
    assert re.search(rf"run=({answer.headers['X-Request-ID']}|-) \S+ job={job.pk} kind=xlsx sent", logs)


def test_the_health_check_fails_for_a_web_server_that_has_stopped(installation):
    installation.kill("web")
    assert installation.run("boilerhouse health web").returncode == 1


def test_it_passes_the_deployment_check_and_has_no_demo(installation):
    assert installation.run("boilerhouse check --deploy --fail-level WARNING").returncode == 0
    for command in ("boilerhouse demo", "boilerhouse serve --demo"):
        assert b"no demo in production" in installation.run(command).stderr
    assert not User.objects.filter(username__in=["student", "instructor"]).exists()


def test_a_visitor_signs_up_through_the_proxy_and_nobody_gets_round_it(installation):
    stranger, password = Visitor(installation), "a long enough phrase"
    answer = stranger.post("/sign-up/", {"username": "newcomer", "password1": password, "password2": password})
    (session,) = [cookie for cookie in answer.headers.get_all("Set-Cookie") if "sessionid" in cookie]
    assert "Secure" in session
    assert "max-age" in answer.headers["Strict-Transport-Security"]
    plain = stranger.request("GET", "/sign-in/", headers={"X-Forwarded-Proto": "http"})
    assert plain.headers["Location"] == f"https://{HOST}/sign-in/"
    assert stranger.request("GET", "/sign-in/", headers={"Host": "other.test"}).status == 400


def test_static_files_are_named_by_their_content_and_cached_for_good(author):
    page = author.get(calculated(author).step_url(STEP)).page
    paths = page.xpath("//link/@href | //script/@src")
    for path in paths:
        answer = author.get(path)
        assert re.search(r"\.[0-9a-f]{12}\.\w+$", path)
        assert (answer.status, "immutable" in answer.headers["Cache-Control"]) == (200, True)
        if path.endswith(".css"):
            paths += [urljoin(path, url) for url in re.findall(r'url\("(?!data:)(.+?)"', answer.body.decode())]
    assert any("/fonts/" in path for path in paths)
