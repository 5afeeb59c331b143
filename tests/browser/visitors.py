"""Pages for the tests. A used page opens a lesson sooner than a new one, so each is emptied and reused."""

import re
from contextlib import ExitStack, contextmanager
from functools import partial
from unittest import mock

from tests.browser.chromium import HOSTED

ELSEWHERE = re.compile(rf"^(https?|wss?)://(?!(127\.0\.0\.1|{re.escape(HOSTED)})[:/])")
SERVER = re.compile(r"^(http://[^/]+)?")  # empty for a file
LAPTOP = {"width": 1366, "height": 768}
# What a test can do to a page, its context or its clock: that which can be undone, and that which cannot.
UNDONE = "add_init_script", "route"
LASTING = "route_web_socket", "on", "grant_permissions", "install"


class Visitor:
    """A page in a context of its own. It is a fault if it throws, or asks for anything off this machine."""

    def __init__(self, browser, **device):
        self.faults, self.servers = [], set()
        self.page = browser.new_context(**device).new_page()
        self.page.context.on("requestfailed", self.watch)  # as all such requests do
        self.page.on("websocket", self.watch)
        self.page.on("pageerror", lambda error: self.faults.append(error.stack or error.message))
        self.page.on("framenavigated", lambda frame: self.servers.add(SERVER.match(frame.url)[0]))

    def watch(self, request):
        if ELSEWHERE.match(request.url):
            self.faults.append(f"request to {request.url}")

    def forget(self, blank_file):
        (server,), page = self.servers, self.page
        for tab in page.context.pages[1:]:
            tab.close()
        page.goto(f"{server}/_stcore/health" if server else blank_file)
        page.evaluate("localStorage.clear(), sessionStorage.clear()")
        page.mouse.move(0, 0)
        page.context.new_cdp_session(page).send("Page.resetNavigationHistory")


def undone_by(stack, method):
    return lambda *arguments, **options: stack.enter_context(method(*arguments, **options))


class Visitors:
    def __init__(self, browser, blank_file):
        self.browser, self.blank_file = browser, blank_file
        self.idle = {True: [], False: []}  # by whether they have shown files, and not the app

    @contextmanager
    def visit(self, offline, viewport=LAPTOP, color_scheme="light", reduced_motion="reduce", **device):
        """A page for a `device`, such as a touch screen, is not reused."""
        idle, is_plain = self.idle[bool(offline)], not any(device.values())
        visitor = idle.pop() if idle and is_plain else Visitor(self.browser, viewport=viewport, **device)
        page = visitor.page
        page.set_viewport_size(viewport)
        page.emulate_media(media="null", color_scheme=color_scheme, reduced_motion=reduced_motion)
        page.context.set_offline(bool(offline))
        with ExitStack() as stack:
            spies = []
            for owner in page, page.context, page.clock:
                for name in filter(partial(hasattr, owner), UNDONE + LASTING):
                    method = getattr(owner, name)
                    if name in UNDONE:
                        stack.enter_context(mock.patch.object(owner, name, undone_by(stack, method)))
                    else:
                        spies.append(stack.enter_context(mock.patch.object(owner, name, wraps=method)))
            yield page
        if (
            is_plain
            and len(visitor.servers) == 1
            and not (visitor.faults or any(spy.called for spy in spies))
        ):
            visitor.forget(self.blank_file)
            idle.append(visitor)
        else:
            page.context.close()
        assert not visitor.faults
