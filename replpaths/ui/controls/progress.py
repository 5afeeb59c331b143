"""A progress bar for work that may take a while."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic
from typing import Any

REDRAW = 0.3  # seconds

Progress = Callable[[float, str], None]  # the share that is done, and what is in hand


@contextmanager
def progress_bar(container: Any, at_once: bool = False) -> Iterator[Progress]:
    """Quick work shows none. Drawing it lets Streamlit stop the run, if the visitor has chosen otherwise."""
    place, due = None, monotonic() + (0 if at_once else REDRAW)

    def show(share: float, text: str) -> None:
        nonlocal place, due
        if monotonic() >= due:
            place, due = place or container.empty(), monotonic() + REDRAW
            place.progress(share, text)

    try:
        yield show
    finally:
        if place:
            place.empty()
