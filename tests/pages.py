"""Reads a page and posts its forms as a browser would."""

from django.core.files.uploadedfile import SimpleUploadedFile
from lxml import html


def parse(response):
    assert response.status_code == 200, response.status_code
    return html.fromstring(response.content.decode())


def text_of(response):
    return " ".join(parse(response).text_content().split())


def step_fields(client, project, key):
    """What the step's form would post untouched."""
    (form,) = parse(client.get(project.step_url(key))).xpath("//form[@id='step-form']")
    return dict(form.form_values())


def post_step(client, project, key, changes=None, action="calculate", fields=None):
    data = (fields or step_fields(client, project, key)) | (changes or {}) | {"action": action}
    return client.post(project.step_url(key), data, headers={"HX-Request": "true"})


def states(client, project):
    page = parse(client.get(project.step_url(project.steps[0])))
    return {link.get("data-step"): link.get("class").split()[0] for link in page.xpath("//a[@data-step]")}


def upload_table(client, url, content, confirm=True):
    """Uploads a file, and presses the preview's button if there is one. Returns the last page."""
    content = content.encode() if isinstance(content, str) else content
    preview = client.post(url, {"file": SimpleUploadedFile("table", content)})
    carried = parse(preview).xpath("//input[@name='cells']/@value")
    return client.post(url, {"cells": carried[0]}, follow=True) if carried and confirm else preview


def form_values(response, path):
    """What the form found by this XPath would post untouched; repeated names give lists."""
    (form,) = parse(response).xpath(path)
    values = {}
    for name, value in form.form_values():
        values.setdefault(name, []).append(value)
    return values
