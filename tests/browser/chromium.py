"""Find a Chromium for the tests and benchmarks. Run as a program, install one if there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

HOSTED = "class.test"  # a name for 127.0.0.1 in this browser, under which the app counts as hosted


SHELL = "chromium-headless-shell"  # the same engine without the browser round it, which opens a page sooner


def system_chromium():
    names = os.environ.get("CHROMIUM", ""), SHELL, "chromium", "chromium-browser", "google-chrome"
    return next(filter(None, map(shutil.which, names)), None)


def launch(playwright, *flags):
    """It can reach no other address. Intercepting its requests instead would turn off its cache."""
    rules = f"--host-resolver-rules=MAP {HOSTED} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    flags = [rules, "--no-proxy-server", *flags]
    return playwright.chromium.launch(executable_path=system_chromium(), args=flags)


def install():
    if system_chromium():
        return
    with sync_playwright() as playwright:
        if Path(playwright.chromium.executable_path).exists():
            return
    # Debian's package brings its libraries and works behind a mirror. Ubuntu has only a snap.
    if Path("/etc/apt").is_dir() and "ID=debian" in Path("/etc/os-release").read_text() and os.geteuid() == 0:
        subprocess.run(["apt-get", "update", "-qq"], check=True)
        subprocess.run(
            ["apt-get", "install", "-y", "-qq", SHELL, "fonts-liberation", "fonts-dejavu-core"],
            check=True,
        )
    else:
        subprocess.run([sys.executable, "-m", "playwright", "install", "--with-deps", "chromium"], check=True)


if __name__ == "__main__":
    install()
