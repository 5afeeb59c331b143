"""Work that is done once. What comes of a visitor's own graph stays in their session."""

from collections.abc import Callable
from threading import Lock
from typing import Any, TypeVar

import streamlit as st

from replpaths.editor.solution import Solution, solve
from replpaths.errors import ReplPathsError
from replpaths.ui.controls.progress import progress_bar
from replpaths.ui.state.choice import Subject

T = TypeVar("T")

MOST_SHARED = 200  # lessons of about 100 kB, and comparisons of a few kB
QUICK_ARCS = 50_000

# Threads gain nothing by building at once, and each would make what lessons share, such as the large map.
_building = Lock()


def in_session(kind: str, question: object, make: Callable[[], T]) -> T:
    """A session keeps one result of each kind, until the question changes."""
    if st.session_state.get(kind, (None,))[0] != question:
        st.session_state[kind] = question, make()
    return st.session_state[kind][1]


def cached(kind: str, page: str, subject: Subject, make: Callable[[], T]) -> T:
    """On an example, the result is shared by all visitors."""
    question = page, repr(subject)
    return in_session(kind, question, make) if subject.own else _shared(question, make)


@st.cache_resource(max_entries=MOST_SHARED, show_spinner=False)
def _shared(question: tuple[str, str], _make: Callable[[], Any]) -> Any:
    with _building:
        return _make()


def solved(subject: Subject, bar: Any) -> Solution | ReplPathsError:
    """The solution, or why there is none. A run that takes a while shows its progress in the `bar`."""

    def make() -> Solution | ReplPathsError:
        network = subject.network
        with progress_bar(bar, at_once=len(network.tail) > QUICK_ARCS) as show:
            show(0, "Finding P")
            try:
                return solve(network, *subject.ends, show)
            except ReplPathsError as error:
                return error

    return in_session("solved", subject.question, make)
