"""Thirty visitors open lessons together on one server, on loopback: python -m benchmarks.classroom

Each speaks Streamlit's own protocol, because thirty browsers would measure this machine and not the server.
"""

import json
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from statistics import median

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import ClientConnection, connect

from benchmarks.player import built, report
from benchmarks.timing import duration
from replpaths.lessons.course import TOPICS
from replpaths.lessons.given.examples import EXAMPLES, example
from tests.browser.server import running_app

VISITORS = 30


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


def visit(site: str, seed: int | None) -> list[tuple[float, str]]:
    """Go through the course. Only the first request names the seed: the session must keep it."""
    pages = []
    with connect(f"{site.replace('http', 'ws')}/_stcore/stream", max_size=None, proxy=None) as socket:
        for key in TOPICS:
            start = time.perf_counter()
            lesson = open_lesson(socket, key, f"seed={seed}" if seed is not None and not pages else "")
            pages.append((time.perf_counter() - start, lesson))
    return pages


def expected(key: str, seed: int | None) -> str:
    name = TOPICS[key].example
    return built(key, example(name), EXAMPLES[name] if seed is None else replace(EXAMPLES[name], seed=seed))


def megabytes(process: int) -> float:
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(process)])) / 1024


def main() -> None:
    with running_app() as (site, server), ThreadPoolExecutor(VISITORS) as pool:
        for who, seeds in ("the same lessons", [None] * VISITORS), ("a seed each", list(range(VISITORS))):
            visits = [pool.submit(visit, site, seed) for seed in seeds]
            peak = 0.0
            while not all(pending.done() for pending in visits):
                peak = max(peak, megabytes(server.pid))
                time.sleep(0.2)
            wanted = {seed: [expected(key, seed) for key in TOPICS] for seed in set(seeds)}
            if any(
                [text for _, text in done.result()] != wanted[seed]
                for done, seed in zip(visits, seeds, strict=True)
            ):
                raise SystemExit("A visitor got a lesson that is not theirs.")
            wait = median(seconds for done in visits for seconds, _ in done.result())
            report(
                f"{VISITORS} visitors at once, {who}",
                f"{peak:.0f} MB; median page {duration(wait)}",
                "1 GB",
                peak < 1024,
            )


if __name__ == "__main__":
    main()
