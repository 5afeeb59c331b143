"""The lessons in the system's Firefox, where there is one.

Playwright drives only its own patched build, so this speaks WebDriver BiDi, which Firefox serves itself.
"""

import json
import os
import shutil
import time
from itertools import count
from socket import socket
from subprocess import DEVNULL, Popen

import pytest
from websockets.sync.client import connect

from replpaths.lessons.course import TOPICS
from replpaths.lessons.navigation import MAIN_PATH, RELATED, SIDE_TRIPS, USES
from replpaths.lessons.tour import tour
from tests.browser.player import FLAWS, unspaced
from tests.browser.server import free_port, wait_for
from tests.lessons.building import on_example

FIREFOX = shutil.which("firefox-esr") or shutil.which("firefox")
RIGHT = "\ue014"
SEEN = f"""JSON.stringify([document.querySelector(".explanation").textContent, ({FLAWS})(), faults])"""
# Firefox counts an outline, with room for its corners, into a shape's box. FLAWS expects boxes without.
NO_OUTLINES = """document.head.appendChild(document.createElement("style"))
  .append("svg * { stroke: none !important }")"""

pytestmark = pytest.mark.skipif(not FIREFOX, reason="Firefox is not installed.")


class Tab:
    def __init__(self, channel):
        self.channel, self.serials = channel, count()
        self.call("session.new", capabilities={})
        watch = "() => { window.faults = []; addEventListener('error', (e) => faults.push(e.message)); }"
        self.call("script.addPreloadScript", functionDeclaration=watch)
        self.context = self.call("browsingContext.create", type="tab")["context"]
        self.call(
            "browsingContext.setViewport", context=self.context, viewport={"width": 1366, "height": 768}
        )

    def call(self, method, **params):
        serial = next(self.serials)
        self.channel.send(json.dumps({"id": serial, "method": method, "params": params}))
        while (reply := json.loads(self.channel.recv(timeout=60))).get("id") != serial:
            pass
        assert reply["type"] == "success", reply
        return reply["result"]

    def open(self, url):
        self.call("browsingContext.navigate", context=self.context, url=url, wait="complete")

    def value(self, expression):
        target = {"context": self.context}
        reply = self.call("script.evaluate", expression=expression, target=target, awaitPromise=False)
        return reply["result"].get("value")

    def press(self, key):
        actions = [{"type": kind, "value": key} for kind in ("keyDown", "keyUp")]
        self.call(
            "input.performActions",
            context=self.context,
            actions=[{"type": "key", "id": "keys", "actions": actions}],
        )

    def wait_for(self, title):
        deadline = time.monotonic() + 60
        while self.value("document.querySelector('[data-player][data-step]')?.ariaLabel") != title:
            assert time.monotonic() < deadline, f"{title} did not open."
            time.sleep(0.1)


@pytest.fixture(scope="module")
def offline():
    """Settings that send whatever Firefox would fetch for itself to a socket of ours, which refuses it."""
    with socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        host, port = deaf.getsockname()
        proxy = {"type": 1, "http": host, "http_port": port, "ssl": host, "ssl_port": port}
        proxy |= {"failover_direct": False, "allow_bypass": False}
        yield {f"network.proxy.{name}": value for name, value in proxy.items()}


@pytest.fixture(scope="module")
def tab(offline, tmp_path_factory):
    profile, port = tmp_path_factory.mktemp("firefox"), free_port()
    settings = offline | {"ui.prefersReducedMotion": 1}
    lines = (f"user_pref({json.dumps(name)}, {json.dumps(value)});\n" for name, value in settings.items())
    (profile / "user.js").write_text("".join(lines))
    command = [FIREFOX, "--headless", "--no-remote", "--profile", profile, f"--remote-debugging-port={port}"]
    process = Popen(command, env=os.environ | {"HOME": str(profile)}, stdout=DEVNULL, stderr=DEVNULL)
    try:
        wait_for(port, process)
        with connect(f"ws://127.0.0.1:{port}/session", proxy=None, max_size=None) as channel:
            yield Tab(channel)
    finally:
        process.terminate()
        process.wait()


def test_the_tour_and_every_lesson_step_to_their_end_in_the_app(tab, site):
    onward = *MAIN_PATH[1:], *USES, *RELATED  # where N leads from the tour
    for key in "tour", *onward, *SIDE_TRIPS:
        lesson = tour() if key == "tour" else on_example(key)
        if key in onward:
            tab.press("n")
        else:
            tab.open(f"{site}/{key}")
            tab.value(NO_OUTLINES)
        tab.wait_for(lesson.title)
        for frame in lesson.frames:
            caption, flaws, faults = json.loads(tab.value(SEEN))
            # Firefox pads the box of a text, so that a figure's heading seems to cross the stage's edge.
            flaws = [flaw for flaw in flaws if not (frame.figure and flaw.endswith("leaves the stage"))]
            assert (unspaced(caption), flaws, faults) == (unspaced(frame.caption), [], []), (
                lesson.key,
                frame.key,
            )
            tab.press(RIGHT)


def test_a_site_on_a_disk_stays_in_full_screen(tab, course):
    tab.open((course / "index.html").as_uri())
    tab.wait_for(TOPICS["home"].title)
    tab.press("f")
    tab.press("n")
    tab.wait_for(TOPICS["splitting"].title)
    assert tab.value("Boolean(document.fullscreenElement && document.querySelector('.presenting'))")
