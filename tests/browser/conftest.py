import shutil
import subprocess
import sys
from contextlib import ExitStack, suppress

import pytest
from playwright.sync_api import expect, sync_playwright

from replpaths.cli import main
from replpaths.site_folder import SITE
from tests.browser.chromium import launch
from tests.browser.server import running_app
from tests.browser.visitors import Visitors

expect.set_options(timeout=30_000)

# A test's page is too short-lived to repay V8's optimizing compilers, or frequent collections.
V8_FLAGS = "--no-turbofan --invocation-count-for-maglev=4000 --min-semi-space-size=32"


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    """The wheel, unpacked far from the clone."""
    wheels, folder = tmp_path_factory.mktemp("wheels"), tmp_path_factory.mktemp("installed")
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", wheels]
    subprocess.run(build, cwd=SITE, check=True)
    shutil.unpack_archive(next(wheels.glob("*.whl")), folder, "zip")
    return folder


@pytest.fixture(scope="session")
def site(installed):
    """The app as others get it, so that a file which the wheel lacks fails the tests that need it."""
    with running_app(folder=installed) as (address, _):
        yield address


@pytest.fixture(scope="session")
def course(tmp_path_factory, worker_id):
    """The static site. A worker takes the one that another has finished, if there is one."""
    base = tmp_path_factory.getbasetemp()
    finished = (base if worker_id == "master" else base.parent) / "course"
    if not finished.exists():
        draft = tmp_path_factory.mktemp("draft")
        assert main(["export", "--all", str(draft)]) == 0
        with suppress(OSError):  # another worker has finished meanwhile
            draft.rename(finished)
    return finished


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
