import pytest
from lxml import html

from projects.models import User
from tests.pages import parse, text_of

NEWCOMER = {"username": "newcomer", "password1": "steam and water", "password2": "steam and water"}


def test_signing_up_signs_in_as_a_student(client, db):
    assert "You have no projects yet" in text_of(
        client.post("/sign-up/", NEWCOMER | {"is_instructor": "on"}, follow=True)
    )
    assert not User.objects.get().is_instructor


def test_a_taken_name_is_refused_whatever_its_case(client, student):
    assert "already exists" in text_of(client.post("/sign-up/", NEWCOMER | {"username": "Student"}))


@pytest.mark.parametrize(("asked", "shown"), [("ru-RU,ru;q=0.9", "Войти"), ("uk", "Увійти"), ("de", "Sign in")])
def test_the_browser_chooses_the_language(client, db, asked, shown):
    assert parse(client.get("/sign-in/", headers={"Accept-Language": asked})).findtext(".//h1") == shown


def test_the_switch_overrules_the_browser(client, db):
    client.post("/language/", {"language": "ru"})
    assert "Войти" in text_of(client.get("/sign-in/", headers={"Accept-Language": "en"}))


def test_an_expired_login_answers_a_background_request_without_a_page(client, project):
    response = client.post(project.step_url("scheme"), headers={"HX-Request": "true"})
    assert (response.status_code, response.content) == (401, b"")


def test_changing_the_password_keeps_the_user_signed_in(signed_in, db):
    user = User.objects.create_user("student", password="old secret 1")
    passwords = {"old_password": "old secret 1", "new_password1": "new secret 2", "new_password2": "new secret 2"}
    assert "Saved." in text_of(signed_in(user).post("/account/", passwords, follow=True))
    user.refresh_from_db()
    assert user.check_password("new secret 2")


def test_an_expired_login_keeps_an_ordinary_form_to_send_again(client, desk, course):
    url, typed = f"/courses/{course.pk}/roster/", {"full_name": 'Line "one" <b>', "group": "TE-41"}
    refused = client.post(url, typed | {"old_password": "secret"})
    assert (refused.status_code, b"secret" in refused.content) == (401, False)
    (form,) = html.fromstring(refused.content.decode()).xpath("//main//form")
    desk.post(url, dict(form.form_values()))
    assert course.enrollments.filter(**typed).exists()
