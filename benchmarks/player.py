"""How quickly a lesson is built, and a key press becomes a picture: python -m benchmarks.player"""

import random
import statistics
import tempfile
from functools import partial
from pathlib import Path

import networkx as nx
from playwright.sync_api import Page, sync_playwright

from benchmarks.timing import duration, timed
from replpaths.formats import write_saved
from replpaths.lessons.course import TOPICS, build
from replpaths.lessons.setup.choose_ends import starting_ends
from replpaths.lessons.setup.examples import EXAMPLES, example
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.frames import to_json
from replpaths.limits import LESSON_EDGES, LESSON_NODES
from tests.browser.chromium import launch
from tests.browser.server import running_app
from tests.lessons.ordinary import ordinary

FRAME = 1000 / 60
MOST_PRESSES = 30
UPLOADED_TO = "splitting", "compression", "recursion"
PACE = 410  # milliseconds between presses: shorter than a glide, and no multiple of a frame

# A message posted from an animation frame arrives once that frame has been painted. By then the step must
# have changed, and the stage must not be blank.
WATCH = """() => {
  const steady = () => document.querySelector(".front .node, .figure > *") !== null
    && Number(document.querySelector("[data-player]").dataset.step) === presses.length + 1;
  window.presses = [];
  addEventListener("keydown", (event) => requestAnimationFrame(() => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => presses.push([performance.now() - event.timeStamp, steady()]);
    channel.port2.postMessage(null);
  }), true);
}"""


def at_the_limit() -> nx.DiGraph:
    """Layers of three, each with edges to the next, and random edges back: P has 49 edges."""
    rng, graph = random.Random(0), nx.DiGraph(source="0", target=str(LESSON_NODES - 1))
    pairs = [(u, v) for u in range(LESSON_NODES) for v in range(LESSON_NODES) if u != v]
    forward = [(u, v) for u, v in pairs if v // 3 == u // 3 + 1]
    back = [(u, v) for u, v in pairs if 0 <= u // 3 - v // 3 <= 5]
    for u, v in forward + rng.sample(back, LESSON_EDGES - len(forward)):
        graph.add_edge(str(u), str(v), weight=rng.randint(1, 8))
    return graph


def built(key: str, graph: nx.Graph, settings: Settings) -> str:
    return to_json(build(TOPICS[key], graph, graph.graph["source"], graph.graph["target"], settings))


def report(work: str, figure: str, target: str, met: bool) -> None:
    print(f"{work:<52}{figure:<44}{target:<12}{'met' if met else 'MISSED'}", flush=True)


def building(large: nx.Graph) -> None:
    times = {
        f"{key} on {name}": timed(partial(built, key, example(name), EXAMPLES[name]), repeats=2, seconds=0)[0]
        for key in TOPICS
        for name in EXAMPLES
    }
    slowest = max(times, key=times.__getitem__)
    report(
        "building a sample's lesson, slowest",
        f"{duration(times[slowest])} ({slowest})",
        "0.3 s",
        times[slowest] <= 0.3,
    )
    runs = {key: timed(partial(built, key, large, Settings()), repeats=2) for key in TOPICS}
    key = max(runs, key=lambda key: runs[key][0])
    report("building at 150 nodes, slowest", f"{duration(runs[key][0])} ({key})", "3 s", runs[key][0] <= 3)
    size, key = max((len(text.encode()) / 1e6, key) for key, (_, text) in runs.items())
    report("sent at 150 nodes, largest", f"{size:.2f} MB ({key})", "5 MB", size <= 5)


def step_through(page: Page) -> list[float]:
    """The milliseconds from each press to its picture, in the lesson that is open."""
    page.wait_for_timeout(500)
    page.keyboard.press("Home")
    page.evaluate(WATCH)
    steps = int(page.locator("[data-player]").get_attribute("data-steps") or 0)
    for _ in range(min(steps - 1, MOST_PRESSES)):
        page.keyboard.press("ArrowRight")
        page.wait_for_timeout(PACE)
    times, steady = zip(*page.evaluate("presses.splice(0)"), strict=True)
    if not all(steady):
        raise SystemExit(f"The stage went blank or a press was lost at {page.url}.")
    return list(times)


def report_keys(work: str, times: list[float], target: int) -> None:
    median, slow = statistics.median(times), statistics.quantiles(times, n=20)[-1]
    report(
        work,
        f"{median:.1f} ms = {median / FRAME:.2f} frames; 95%: {slow:.0f} ms",
        f"{target} ms",
        median <= target,
    )


def on_sample(page: Page, site: str, key: str) -> list[float]:
    page.goto(f"{site}/{'' if key == 'home' else key}?v=2&graph={TOPICS[key].example}")
    page.wait_for_selector("[data-step]")
    return step_through(page)


def on_upload(page: Page, site: str, key: str, graph: nx.Graph, file: Path) -> list[float]:
    file.write_text(write_saved(graph))
    page.goto(f"{site}/{key}")
    page.get_by_role("button", name="Upload").click()
    page.locator("input[type=file]").set_input_files(file)
    page.wait_for_selector(f'[data-node="{graph.graph["target"]}"]')
    page.keyboard.press("Escape")
    return step_through(page)


def keys(large: nx.Graph) -> None:
    with running_app() as (site, _), sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        page = launch(playwright).new_page(viewport={"width": 1366, "height": 768})
        times = [time for key in TOPICS for time in on_sample(page, site, key)]
        report_keys("key to picture, every lesson's sample, median", times, 16)

        file, roads = Path(folder) / "graph.json", ordinary("roads_140").copy()
        roads.graph["source"], roads.graph["target"] = starting_ends(roads)
        samples: list[float] = []
        times = []
        for key in UPLOADED_TO:  # in turns, as a machine's speed drifts
            samples += on_sample(page, site, key)
            times += on_upload(page, site, key, roads, file)
        report_keys("key to picture, 140 nodes of roads, median", times, 24)
        ratio = statistics.median(times) / statistics.median(samples)
        report("the same, against those lessons' samples", f"{ratio:.2f} times", "1.5 times", ratio <= 1.5)
        times = [time for key in UPLOADED_TO for time in on_upload(page, site, key, large, file)]
        report_keys("key to picture, 150 nodes and 1,500 edges, median", times, 33)


def main() -> None:
    large = at_the_limit()
    building(large)
    keys(large)


if __name__ == "__main__":
    main()
