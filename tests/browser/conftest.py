import re
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

from replpaths.cli import main
from tests.browser.chromium import HOSTED, launch
from tests.browser.server import running_app

ELSEWHERE = re.compile(rf"^(https?|wss?)://(?!(127\.0\.0\.1|{re.escape(HOSTED)})[:/])")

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
        yield launch(playwright)


@contextmanager
def visitors(browser):
    """Makes visitors, and fails if any of their pages throws, or asks for anything off this machine."""
    contexts, faults = [], []

    def watch(request):
        if ELSEWHERE.match(request.url):
            faults.append(f"request to {request.url}")

    def make(**options):
        defaults = {"viewport": {"width": 1366, "height": 768}, "reduced_motion": "reduce"}
        contexts.append(browser.new_context(**defaults | options))
        contexts[-1].on("request", watch)
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(error.stack or error.message))
        page.on("websocket", watch)
        return page

    yield make
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def new_page(browser):
    with visitors(browser) as make:
        yield make


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture(scope="module")
def shared_page(browser):
    """For tests that do not depend on what is stored. A new page can cost more than such a test."""
    with visitors(browser) as make:
        yield make(offline=True)
