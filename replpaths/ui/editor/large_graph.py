"""A graph that is too large for a lesson: all its answers, one of them drawn, and the offer of a cut."""

from types import SimpleNamespace
from typing import Any

import streamlit as st

from replpaths.editor.route_sketch import sketch
from replpaths.editor.solution import Solution
from replpaths.limits import LESSON_EDGES, LESSON_NODES
from replpaths.ui.controls.answer_table import answer_columns, answer_downloads, show_table
from replpaths.ui.controls.cut_offer import offer_cut
from replpaths.ui.mount import mount_editor
from replpaths.ui.state.cache import in_session
from replpaths.ui.state.choice import Choice, Subject


def show_large(choice: Choice, subject: Subject, solution: Solution, side: Any, main: Any) -> None:
    """The table goes into `side`, and the picture into `main`."""
    failed = in_session("failed", subject.question, lambda: SimpleNamespace(edge=solution.dearest()))
    edge, table = failed.edge, f"answers {subject.question}"

    def fail(other: int | None) -> None:
        if other in range(len(solution.answers)):
            failed.edge = other

    def select() -> None:
        picked = st.session_state[table]["selection"]
        rows = [row for row, _ in picked["cells"]] + picked["rows"]
        fail(next(iter(rows), None))

    with side:
        st.session_state[table] = {"selection": {"rows": [edge], "cells": []}}
        modes = ["single-row", "single-cell"]
        show_table(answer_columns(solution), key=table, on_select=select, selection_mode=modes, height=540)
        answer_downloads(solution)
    with main:
        with st.container(horizontal=True, vertical_alignment="center", wrap=False):
            edges = subject.graph.number_of_edges()
            st.markdown(
                f"With {len(subject.graph):,} nodes and {edges:,} edges, this graph is too large to step "
                f"through or edit (the limit is {LESSON_NODES} nodes and {LESSON_EDGES:,} edges).",
                width="stretch",
            )
            offer_cut(choice, subject, lambda: (solution, edge))
        data = sketch(subject.graph, solution, edge) | {"question": subject.question}
        mount_editor("route_sketch", data, fail=fail)
