import re
from contextlib import ExitStack, contextmanager
from unittest import mock

import pytest
from playwright.sync_api import expect, sync_playwright

from replpaths.cli import main
from tests.browser.chromium import HOSTED, launch
from tests.browser.server import running_app

ELSEWHERE = re.compile(rf"^(https?|wss?)://(?!(127\.0\.0\.1|{re.escape(HOSTED)})[:/])")

LAPTOP = {"width": 1366, "height": 768}

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def site():
    with running_app() as (address, _):
        yield address


@pytest.fixture(scope="session")
def course(tmp_path_factory):
    folder = tmp_path_factory.mktemp("course")
    assert main(["export", "--all", str(folder)]) == 0
    return folder


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        # A test's page is too short-lived to repay V8's best compiler, or frequent collections.
        yield launch(playwright, "--js-flags=--no-turbofan --min-semi-space-size=32")


def visitor(browser, faults, **options):
    """A page in a context of its own. It is a fault if it throws, or asks for anything off this machine."""

    def watch(request):
        if ELSEWHERE.match(request.url):
            faults.append(f"request to {request.url}")

    context = browser.new_context(**{"viewport": LAPTOP, "reduced_motion": "reduce"} | options)
    context.on("requestfailed", watch)  # as all such requests do; hearing of the others would take time
    page = context.new_page()
    page.on("pageerror", lambda error: faults.append(error.stack or error.message))
    page.on("websocket", watch)
    return page


@contextmanager
def visitors(browser):
    """Makes visitors, and fails if any of them has a fault."""
    contexts, faults = [], []

    def make(**options):
        page = visitor(browser, faults, **options)
        contexts.append(page.context)
        return page

    yield make
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def new_page(browser):
    with visitors(browser) as make:
        yield make


# What a test can do to a page, its context or its clock that cannot be undone.
LASTING = "add_init_script route route_web_socket on emulate_media set_offline grant_permissions install"


@pytest.fixture(scope="session")
def warm_pages():
    return []


@pytest.fixture
def page(request, browser, warm_pages):
    """A page that has shown the app opens it again in half the time, so it is passed from test to test.

    A test that opens the static site gets a new one, since its storage is not the app's.
    """
    if "site" not in request.fixturenames or "course" in request.fixturenames:
        yield request.getfixturevalue("new_page")()
        return
    site, faults = request.getfixturevalue("site"), []
    page, faults = warm_pages.pop() if warm_pages else (visitor(browser, faults), faults)
    with ExitStack() as stack:
        spies = [
            stack.enter_context(mock.patch.object(owner, name, wraps=getattr(owner, name)))
            for owner in (page, page.context, page.clock)
            for name in LASTING.split()
            if hasattr(owner, name)
        ]
        yield page
    if faults or any(spy.called for spy in spies) or page.context.pages != [page]:
        page.context.close()
    else:
        forget_the_visit(page, site)
        warm_pages.append((page, faults))
    assert not faults


def forget_the_visit(page, site):
    page.goto(f"{site}/_stcore/health")
    page.evaluate("localStorage.clear(), sessionStorage.clear()")
    page.set_viewport_size(LAPTOP)
    page.mouse.move(0, 0)
    page.context.new_cdp_session(page).send("Page.resetNavigationHistory")


@pytest.fixture(scope="module")
def shared_page(browser):
    """For tests that do not depend on what is stored. A new page can cost more than such a test."""
    with visitors(browser) as make:
        yield make(offline=True)
