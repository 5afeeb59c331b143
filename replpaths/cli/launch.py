"""Starting the app's server."""

import gc
import inspect
import runpy
import socket
import sys
import time
from importlib import import_module
from threading import Thread

from replpaths.cli.console import say
from replpaths.cli.streamlit_internals import forbid_address_look_up, is_starting
from replpaths.errors import InputError
from replpaths.site_folder import SITE

THIS_MACHINE = "127.0.0.1"


def launch(port: int | None = None, address: str = THIS_MACHINE, browser: bool = True) -> None:
    """Run Streamlit in this process until it is stopped. Without a port it takes the first free one."""
    _check_free(address, port)
    flags = [f"--server.address={address}", f"--server.headless={not browser}"]
    if port is not None:
        flags.append(f"--server.port={port}")

    if not forbid_address_look_up():
        say("This version of Streamlit may ask the internet for this machine's public address.")
    Thread(target=_warm_up, daemon=True).start()
    sys.argv = ["streamlit", "run", str(SITE / "app.py"), *flags]
    runpy.run_module("streamlit", run_name="__main__")  # as `python -m streamlit` does


def _warm_up() -> None:
    """Load the pages while the browser loads Streamlit's scripts. Any earlier would delay the server."""
    while is_starting():
        time.sleep(0.05)
    import_module("replpaths.ui.lesson_page")
    inspect.stack()  # Streamlit does this in its first run, and the first call indexes every module
    gc.freeze()  # so that no collection has to go through all that is imported


def _check_free(address: str, port: int | None) -> None:
    if port is not None and not 1 <= port <= 65535:
        raise InputError(f"--port must be from 1 to 65535, not {port}.")
    family = socket.AF_INET6 if ":" in address else socket.AF_INET
    try:
        socket.create_server((address, port or 0), family=family).close()
    except (OSError, TypeError) as error:
        place = address if port is None else f"port {port} of {address}"
        cause = str(getattr(error, "strerror", error)).partition(" (while")[0]
        raise InputError(f"Cannot listen on {place}: {cause}. Try another --port or --address.") from None
