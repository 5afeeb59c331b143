import re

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


@pytest.fixture
def new_page(browser):
    """Makes visitors. The test fails if any of their pages throws, or asks for anything off this machine."""
    contexts, faults = [], []

    def refuse(route):
        faults.append(f"request to {route.request.url}")
        route.abort()

    def make(**options):
        defaults = {"viewport": {"width": 1366, "height": 768}, "reduced_motion": "reduce"}
        contexts.append(browser.new_context(**defaults | options))
        contexts[-1].route(ELSEWHERE, refuse)
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(error.stack or error.message))
        page.on("websocket", lambda socket: ELSEWHERE.match(socket.url) and faults.append(socket.url))
        return page

    yield make
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def page(new_page):
    return new_page()
