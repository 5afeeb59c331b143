"""From the command to the first picture, against a one-line Streamlit app: python -m benchmarks.start"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, sync_playwright

from benchmarks.player import report
from benchmarks.timing import duration
from tests.browser.chromium import launch
from tests.browser.server import free_port, wait_for

ROUNDS = 7
QUIET = ["--server.address=127.0.0.1", "--server.headless=true", "--browser.gatherUsageStats=false"]


def first_picture(browser: Browser, command: list[str], picture: str, folder: str) -> float:
    """`command` lacks only its port. The browser is open already, and has nothing in its cache."""
    page, port, start = browser.new_page(), free_port(), time.perf_counter()
    server = subprocess.Popen(
        [sys.executable, "-m", *command, str(port)],
        cwd=folder,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    try:
        wait_for(port, server)
        page.goto(f"http://127.0.0.1:{port}", wait_until="commit")
        page.wait_for_function("(picture) => document.querySelector(picture)", arg=picture)
        return time.perf_counter() - start
    finally:
        server.kill()
        server.wait()
        page.close()


def main() -> None:
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        Path(folder, "one.py").write_text('import streamlit as st; st.write("Hello")')
        apps = (
            (["replpaths", "app", "--no-browser", "--port"], "[data-stage] .node"),
            (["streamlit", "run", "one.py", *QUIET, "--server.port"], ".stMarkdown p"),
        )
        browser = launch(playwright)
        rounds = [[first_picture(browser, *app, folder) for app in apps] for _ in range(ROUNDS)]
    ours, peer = (median(times) for times in zip(*rounds, strict=True))
    ratio = median(a / b for a, b in rounds)
    figure = f"{duration(ours)} against {duration(peer)}: {ratio:.2f}x"
    report("from the command to the first picture", figure, "1.3x", ratio <= 1.3)


if __name__ == "__main__":
    main()
