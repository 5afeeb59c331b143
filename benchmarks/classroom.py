"""A hundred visitors each open a page every ten seconds, on loopback: python -m benchmarks.classroom

Each speaks Streamlit's protocol, because a hundred browsers would measure this machine and not the server.
"""

import json
import subprocess
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import cycle, islice
from statistics import median, quantiles

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import ClientConnection, connect

from benchmarks.player import report
from benchmarks.timing import duration
from replpaths.lessons.course import TOPICS, build
from replpaths.lessons.trace.frames import to_json
from replpaths.ui.state.choice import Choice
from tests.browser.server import running_app

VISITORS = 100
PAGES = 6  # for each visitor
PACE = 10  # seconds from one page to the next


def open_lesson(socket: ClientConnection, key: str, query: str) -> str:
    request = BackMsg()
    request.rerun_script.page_name = "" if key == "home" else key
    request.rerun_script.query_string = query
    socket.send(request.SerializeToString())
    lesson = ""
    while not (message := ForwardMsg.FromString(socket.recv(timeout=120))).HasField("script_finished"):
        element = message.delta.new_element
        if element.HasField("exception") or element.HasField("alert"):
            raise SystemExit(f"A visitor got an error: {element}")
        if element.HasField("bidi_component"):
            lesson = json.loads(element.bidi_component.json).get("lesson", lesson)
    return lesson


def route(visitor: int) -> list[str]:
    """Visitors start at different lessons, so that together they open all of them."""
    return list(islice(cycle(TOPICS), visitor, visitor + PAGES))


def visit(site: str, visitor: int, seed: int | None, start: float) -> list[tuple[float, str]]:
    """A wait counts from when the page was due. Only the first request names the seed."""
    pages = []
    with connect(f"{site.replace('http', 'ws')}/_stcore/stream", max_size=None, proxy=None) as socket:
        for turn, key in enumerate(route(visitor)):
            due = start + turn * PACE
            time.sleep(max(0, due - time.perf_counter()))
            lesson = open_lesson(socket, key, f"v=2&seed={seed}" if seed is not None and not pages else "")
            pages.append((time.perf_counter() - due, lesson))
    return pages


@cache
def expected(key: str, seed: int | None) -> str:
    subject = Choice(changes={} if seed is None else {"seed": seed}).subject(TOPICS[key].example, TOPICS[key])
    return to_json(build(TOPICS[key], subject.graph, subject.source, subject.target, subject.settings))


def usage(process: int) -> tuple[float, float]:
    """Megabytes now, and seconds of CPU time so far."""
    memory, clock = subprocess.check_output(["ps", "-o", "rss=,time=", "-p", str(process)], text=True).split()
    return int(memory) / 1024, sum(float(part) * 60**i for i, part in enumerate(reversed(clock.split(":"))))


def lecture(who: str, seeds: Sequence[int | None], spread: float) -> None:
    """On a server that has just started. The visitors arrive within `spread` seconds."""
    with running_app() as (site, server), ThreadPoolExecutor(VISITORS) as pool:
        first = time.perf_counter() + 3
        visits = [
            pool.submit(visit, site, i, seed, first + spread * i / VISITORS) for i, seed in enumerate(seeds)
        ]
        peak = 0.0
        while not all(pending.done() for pending in visits):
            peak = max(peak, usage(server.pid)[0])
            time.sleep(0.5)
        each = usage(server.pid)[1] / VISITORS / PAGES
    for i, (done, seed) in enumerate(zip(visits, seeds, strict=True)):
        if [text for _, text in done.result()] != [expected(key, seed) for key in route(i)]:
            raise SystemExit("A visitor got a lesson that is not theirs.")
    waits = [seconds for done in visits for seconds, _ in done.result()]
    wait, slow = median(waits), quantiles(waits, n=20)[-1]
    figure = f"{duration(wait)}; 95%: {duration(slow)}; {peak:.0f} MB; CPU {duration(each)} a page  "
    report(f"{VISITORS} visitors, {who}", figure, "1 s, 1 GB", wait <= 1 and peak < 1024)


def main() -> None:
    lecture("the same lessons", [None] * VISITORS, PACE)
    lecture("the same lessons, all in one second", [None] * VISITORS, 1)
    lecture("a seed each", range(VISITORS), PACE)


if __name__ == "__main__":
    main()
