"""A graph that is too large for a lesson: all its answers, one of them drawn, and the offer of a cut."""

from typing import Any

import streamlit as st

from replpaths.editor.route_sketch import sketch
from replpaths.editor.solution import Solution
from replpaths.limits import LESSON_EDGES, LESSON_NODES
from replpaths.ui.controls.answer_table import answer_columns, answer_downloads, show_table
from replpaths.ui.controls.cut_offer import offer_cut
from replpaths.ui.mount import mount_editor
from replpaths.ui.state.choice import Choice, Subject


def show_large(choice: Choice, subject: Subject, solution: Solution, side: Any, main: Any) -> None:
    """The table goes into `side`, and the picture into `main`."""
    question = repr((subject.key, subject.source, subject.target))
    if st.session_state.get("failed_in") != question:
        st.session_state.failed_in, st.session_state.failed = question, solution.dearest()
    edge = st.session_state.failed
    with side:
        _table(solution, edge, key=f"answers {question}")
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
        mount_editor(
            "route_sketch",
            key="route",
            data=sketch(subject.graph, solution, edge) | {"question": question},
            on_fail_change=lambda: _fail(solution, st.session_state.route.fail),
        )


def _fail(solution: Solution, edge: int | None) -> None:
    if edge in range(len(solution.answers)):
        st.session_state.failed = edge


def _table(solution: Solution, edge: int, key: str) -> None:
    def select() -> None:
        picked = st.session_state[key]["selection"]
        rows = [row for row, _ in picked["cells"]] + picked["rows"]
        if key.endswith(st.session_state.failed_in):  # and not the table of the graph before
            _fail(solution, next(iter(rows), None))

    st.session_state[key] = {"selection": {"rows": [edge], "cells": []}}
    show_table(
        answer_columns(solution),
        key=key,
        on_select=select,
        selection_mode=["single-row", "single-cell"],
        height=540,
    )
