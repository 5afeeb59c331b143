"""Large input and output, through the command line and the app: `python -m benchmarks.large`. Needs Linux.

Name `files`, `output` or `upload` to run one part.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median
from threading import Event
from typing import NamedTuple

import numpy as np
import pandas as pd
from playwright.sync_api import sync_playwright
from scipy.sparse import csr_array
from websockets.sync.client import connect

from benchmarks import graphs
from benchmarks.classroom import open_lesson
from benchmarks.timing import check_equal, duration
from tests.browser.chromium import launch
from tests.browser.server import running_app

MOST_RATIO = 2
MOST_OUTPUT_MEGABYTES = 300
MOST_UPLOAD_SECONDS = 15
MOST_UPLOAD_MEGABYTES = 1000

OURS = "import sys; from replpaths.cli import main; assert main(sys.argv[1:]) == 0"
BY_HAND = """
import sys
import numpy as np, pandas as pd
from scipy.sparse import csr_array
from replpaths import replacement_paths
table, (s, t) = pd.read_csv(sys.argv[1]), sys.argv[2:]
if s.isdigit():
    tail, head, s, t = table.source, table.target, int(s), int(t)
else:
    codes, names = pd.factorize(pd.concat([table.source, table.target]))
    tail, head, s, t = *np.split(codes, 2), names.get_loc(s), names.get_loc(t)
n = max(tail.max(), head.max()) + 1
result = replacement_paths(csr_array((table.weight, (tail, head)), shape=(n, n)), s, t)
print(result.length)
"""
# A process's own peak: what the system reports for a child also counts its parent.
REPORT = "\nimport time; print(open('/proc/self/status').read(), time.process_time(), file=sys.stderr)"


class Run(NamedTuple):
    seconds: float  # of processor time
    megabytes: float
    output: str


def peak_megabytes(status: str) -> float:
    return int(re.findall(r"VmHWM:\s*(\d+)", status)[0]) * 1024 / 1e6


def processor_seconds(process: int) -> float:
    fields = Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def run(program: str, *arguments: object, stdout: int = subprocess.PIPE) -> Run:
    command = [sys.executable, "-c", program + REPORT, *map(str, arguments)]
    done = subprocess.run(command, stdout=stdout, stderr=subprocess.PIPE, text=True, check=True)
    return Run(float(done.stderr.split()[-1]), peak_megabytes(done.stderr), done.stdout)


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def write_table(file: Path, graph: csr_array, prefix: str = "", divisor: int = 1) -> tuple[str, str]:
    """The edges in a random order. Returns s and t."""
    edges, order = graph.tocoo(), np.random.default_rng(0).permutation(graph.nnz)
    names = np.array([f"{prefix}{node}" for node in range(graph.shape[0])], object)
    weight = edges.data.astype(int) if divisor == 1 else edges.data / divisor
    columns = {"source": names[edges.row], "target": names[edges.col], "weight": weight}
    pd.DataFrame(columns).iloc[order].to_csv(file, index=False)
    return names[0], names[-1]


def print_files(file: Path) -> None:
    print(f"{'solve, CSV of a million edges':<34}{'Ours':>18}{'By hand':>18}{'Ratios':>14}  Target: 2x each")
    grid = graphs.grid(501)
    for names, prefix in ("numeric", ""), ("text", "node"):
        for weights, divisor in ("whole", 1), ("decimal", 100):
            s, t = write_table(file, grid, prefix, divisor)
            solve = "solve", file, "-s", s, "-t", t, "--format", "json"
            turns = [(run(OURS, *solve), run(BY_HAND, file, s, t)) for _ in range(3)]
            ours, peer = map(min, zip(*turns, strict=True))
            # Tied shortest paths may differ with the numbering of the nodes, and so may their answers.
            check_equal([json.loads(ours.output)["length"]], [float(peer.output)])
            ratios = ours.seconds / peer.seconds, ours.megabytes / peer.megabytes
            figures = "".join(f"{duration(one.seconds):>10}{one.megabytes:>5.0f} MB" for one in (ours, peer))
            print(
                f"{f'{names} names, {weights} weights':<34}{figures}{ratios[0]:>7.2f}x{ratios[1]:>5.2f}x  "
                + verdict(max(ratios) <= MOST_RATIO),
                flush=True,
            )
    with file.open("a") as table:
        table.write(",,\n")
    ours = run(OURS, *solve)
    print(f"{'the same, but not clean':<34}{duration(ours.seconds):>10}{ours.megabytes:>5.0f} MB")


def print_output(file: Path) -> None:
    print(f"\nsolve, a path of 20,000 edges with a detour each. Target: {MOST_OUTPUT_MEGABYTES} MB")
    s, t = write_table(file, graphs.ladder(20_000))
    for format in "table", "csv", "json":
        ours = run(OURS, "solve", file, "-s", s, "-t", t, "--format", format, stdout=subprocess.DEVNULL)
        met = ours.megabytes <= MOST_OUTPUT_MEGABYTES
        print(
            f"{format:<34}{duration(ours.seconds):>10}{ours.megabytes:>5.0f} MB  {verdict(met)}", flush=True
        )


def other_visitor(site: str, leave: Event) -> list[float]:
    """Opens a lesson twice a second, and returns the waits."""
    waits = []
    with connect(f"{site.replace('http', 'ws')}/_stcore/stream", max_size=None, proxy=None) as socket:
        while not leave.wait(0.5):
            start = time.perf_counter()
            open_lesson(socket, "home", "")
            waits.append(time.perf_counter() - start)
    return waits


def print_uploads(file: Path) -> None:
    grid = graphs.grid(845)
    write_table(file, grid)
    print(f"\nAn upload of {file.stat().st_size / 1e6:.0f} MB and {grid.nnz:,} edges. Target: 15 s and 1 GB")
    print_upload(file, "directed")
    file.write_text("# Undirected graph\n" + file.read_text())
    print_upload(file, "undirected")


def print_upload(file: Path, kind: str) -> None:
    with running_app() as (site, server), sync_playwright() as playwright, ThreadPoolExecutor(1) as pool:
        page, leave = launch(playwright).new_page(), Event()
        page.goto(site)
        page.get_by_role("button", name="Upload").first.click()
        page.locator("[data-player]").wait_for()
        before = processor_seconds(server.pid)
        other, start = pool.submit(other_visitor, site, leave), time.perf_counter()
        try:
            page.locator("input[type=file]").set_input_files(file)
            page.get_by_text(re.compile("^(Reading|Checking the graph)")).wait_for()
            page.get_by_text("The shortest path P has").wait_for(timeout=300_000)
            seconds, work = time.perf_counter() - start, processor_seconds(server.pid) - before
        finally:
            leave.set()
        waits, megabytes = other.result(), peak_megabytes(Path(f"/proc/{server.pid}/status").read_text())
    met = seconds <= MOST_UPLOAD_SECONDS and megabytes <= MOST_UPLOAD_MEGABYTES
    print(f"{f'{kind}, to the answers':<34}{duration(seconds):>10}{megabytes:>5.0f} MB  {verdict(met)}")
    print(f"The server's processor time: {duration(work)}")
    print(
        f"Another visitor's {len(waits)} pages: median {duration(median(waits))}, most {duration(max(waits))}"
    )


if __name__ == "__main__":
    parts = {"files": print_files, "output": print_output, "upload": print_uploads}
    with tempfile.TemporaryDirectory() as folder:
        for part in sys.argv[1:] or parts:
            parts[part](Path(folder, "edges.csv"))
