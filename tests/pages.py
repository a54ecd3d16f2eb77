"""Reads a page and posts its forms as a browser would."""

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
