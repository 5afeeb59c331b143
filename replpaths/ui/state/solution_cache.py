"""The answers for the visitor's graph, found once and kept in their session alone."""

from typing import Any

import streamlit as st

from replpaths.editor.solution import Solution, solve
from replpaths.errors import ReplPathsError
from replpaths.ui.controls.progress import progress_bar
from replpaths.ui.state.choice import Choice, Subject

QUICK_ARCS = 50_000


def solved(choice: Choice, subject: Subject, bar: Any) -> Solution | ReplPathsError:
    """The solution, or why there is none. A run that takes a while shows its progress in the `bar`."""
    question = subject.key, subject.source, subject.target
    if st.session_state.get("solved", (None,))[0] != question:
        st.session_state.solved = question, _solve(choice, subject, bar)
    return st.session_state.solved[1]


def _solve(choice: Choice, subject: Subject, bar: Any) -> Solution | ReplPathsError:
    network = choice.network(subject)
    with progress_bar(bar, at_once=len(network.tail) > QUICK_ARCS) as show:
        show(0, "Finding P")
        try:
            return solve(network, subject.source, subject.target, show)
        except ReplPathsError as error:
            return error
