"""The offer to cut a readable part out of a large graph, and the way back to the whole."""

from collections.abc import Callable

import streamlit as st

from replpaths.editor.cut import Cut, cut_out, size_for
from replpaths.editor.solution import Solution, solve
from replpaths.formats.draft import quoted
from replpaths.lessons.course import fits_lesson
from replpaths.limits import LESSON_NODES
from replpaths.ui.controls.literal_text import literal
from replpaths.ui.state.choice import OWN, Choice, OwnGraph, Subject

CROWDED = 36  # nodes; from here on, a class finds the picture hard to follow
FEWEST_NODES, USUAL_NODES = 10, 20


def show_cutting(choice: Choice, subject: Subject) -> None:
    """For a lesson's row of choices. The graph must have a shortest path between its ends."""

    def dearest() -> tuple[Solution, int]:
        solution = solve(subject.network, *subject.ends)
        return solution, solution.dearest()

    if _undo_gives_whole(choice, subject.key):
        st.button("Whole graph", icon=":material/undo:", on_click=_go_back, args=(choice, subject.key))
    elif len(subject.graph) >= CROWDED:
        offer_cut(choice, subject, dearest)


def offer_cut(choice: Choice, subject: Subject, around: Callable[[], tuple[Solution, int]]) -> None:
    """`around` gives the answers, and the edge of P to cut round. It is called once the offer is open."""
    optional = fits_lesson(subject.graph)
    offer = st.popover(
        "Cut out a lesson",
        type="secondary" if optional else "primary",
        icon=":material/content_cut:",
        key="offer",
        on_change="rerun",
    )
    if not offer.open:
        return
    solution, edge = around()
    n = len(subject.graph)
    with offer, st.container(width=420):
        start, end = solution.named_edges[edge]
        st.markdown(
            literal(
                "A class can follow a small graph more easily. You can teach on just the nodes near the "
                f"edge from {quoted(start)} to {quoted(end)}."
            )
        )
        most = max(FEWEST_NODES + 1, min(n, LESSON_NODES))
        usual = USUAL_NODES if optional else min(size_for(solution, edge), most)
        size = st.slider("Most nodes to keep", FEWEST_NODES, most, usual, step=1)
        cut = cut_out(subject.graph, solution, edge, size)
        st.markdown(literal(cut.account()))
        st.caption("To go back, press “Whole graph” above a lesson, or “Undo” on the page “Your graph”.")
        st.button("Use this part", type="primary", on_click=_use, args=(choice, subject, cut))


def _use(choice: Choice, subject: Subject, cut: Cut) -> None:
    whole = subject.own.name if subject.own else subject.graph.graph["title"]
    name = cut.graph.graph["title"] = f"Part of {whole}"
    # Where the browser can keep the whole graph, the part must not push that out.
    part = OwnGraph(cut.graph, name, borrowed=fits_lesson(subject.graph))
    choice.graph_key = subject.graph_key
    choice.pick_own(part)
    st.session_state.cut = part.key, subject.key


def _undo_gives_whole(choice: Choice, key: str) -> bool:
    if not choice.past:
        return False
    last = choice.past[-1]
    last_key = last.own.key if last.own and last.graph_key == OWN else last.graph_key
    return st.session_state.get("cut") == (key, last_key)


def _go_back(choice: Choice, key: str) -> None:
    if choice.own and choice.own.key == key and _undo_gives_whole(choice, key):  # and not on a second click
        choice.undo()
