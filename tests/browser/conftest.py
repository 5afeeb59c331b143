from contextlib import ExitStack

import pytest
from playwright.sync_api import expect, sync_playwright

from replpaths.cli import main
from tests.browser.chromium import launch
from tests.browser.server import running_app
from tests.browser.visitors import Visitors

expect.set_options(timeout=30_000)

# A test's page is too short-lived to repay V8's optimizing compilers, or frequent collections.
V8_FLAGS = "--no-turbofan --invocation-count-for-maglev=4000 --min-semi-space-size=32"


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
        yield launch(playwright, f"--js-flags={V8_FLAGS}")


@pytest.fixture(scope="session")
def visitors(browser, tmp_path_factory):
    blank = tmp_path_factory.mktemp("blank") / "blank.html"
    blank.touch()
    return Visitors(browser, blank.as_uri())


@pytest.fixture
def new_page(request, visitors):
    """Makes visitors with empty storage. One that is not meant for the app is offline."""
    is_static = hasattr(request.node, "callspec") and request.node.callspec.params.get("static")
    offline = is_static or "site" not in request.fixturenames
    with ExitStack() as visits:
        yield lambda **options: visits.enter_context(visitors.visit(**{"offline": offline} | options))


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture(scope="module")
def shared_page(visitors):
    """For tests that do not depend on what is stored. Emptying that can cost more than such a test."""
    with visitors.visit(offline=True) as page:
        yield page
