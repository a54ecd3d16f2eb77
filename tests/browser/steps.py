"""Things that people do on the site, in English."""

from playwright.sync_api import expect

PASSWORD = "steam and water 104"


def sign_up(page, name):
    page.goto("/sign-up/")
    page.locator("[name=username]").fill(name)
    page.locator("[name=password1]").fill(PASSWORD)
    page.locator("[name=password2]").fill(PASSWORD)
    page.locator("main button").click()
    page.wait_for_url("**/")


def sign_in(page, name, password=PASSWORD):
    page.goto("/sign-in/")
    page.locator("[name=username]").fill(name)
    page.locator("[name=password]").fill(password)
    page.locator("main button").click()
    expect(page.locator(".topbar .menu")).to_be_visible()


def new_project(page, title="My boiler house", example=""):
    page.goto(f"/projects/new/?example={example}")
    page.locator("[name=title]").fill(title)
    page.locator("main button").click()
    expect(page.locator("#step-form")).to_be_visible()


def field(page, key):
    return page.locator(f"[id='f-{key}']")


def expect_state(page, state):
    expect(page.locator(".results")).to_have_attribute("data-state", state)


def calculate(page):
    page.locator("#calculate").click()
    expect_state(page, "done")
