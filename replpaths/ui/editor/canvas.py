"""The canvas as a Streamlit component, and what its edits do to the visitor's choice."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import streamlit as st

from replpaths.editor import edits
from replpaths.editor.canvas_data import canvas_data, vis_script
from replpaths.editor.drawing import Drawing, draw, tidy
from replpaths.editor.solution import Solution, rounding_notices
from replpaths.errors import LimitError, ReplPathsError
from replpaths.formats.draft import quoted
from replpaths.lessons.course import TOPICS, fits_lesson
from replpaths.limits import LESSON_EDGES, LESSON_NODES
from replpaths.ui.mount import mount_editor
from replpaths.ui.state.choice import Choice, OwnGraph, Subject

EXAMPLE = TOPICS["home"].example

GRAPH_EDITS: dict[str, Any] = {
    "add_edge": edits.add_edge,
    "remove_node": edits.remove_node,
    "remove_edge": edits.remove_edge,
    "reverse_edge": edits.reverse_edge,
    "set_weight": edits.set_weight,
}


def show_canvas(choice: Choice, subject: Subject, outcome: Solution | ReplPathsError) -> None:
    ends = [list(subject.graph).index(end) for end in subject.ends if end]
    path = outcome.problem.P if isinstance(outcome, Solution) else list(dict.fromkeys(ends))
    drawing = choice.drawing or draw(subject.graph, path)
    with choice.turn:
        if choice.subject(EXAMPLE) != subject:  # another run has changed the graph since this one solved it
            st.rerun()
        choice.drawing = drawing
        progress = {"done": choice.edits_done, "remark": choice.remark}

    def receive(pending: list[dict[str, Any]]) -> None:
        """Streamlit may merge quick events, so each brings all the edits that are not known to be done."""
        for edit in pending:
            with editing(choice):
                if edit["serial"] > choice.edits_done:
                    choice.edits_done = edit["serial"]
                    _apply(choice, path, edit["kind"], *edit["values"])

    data = canvas_data(drawing, outcome) | {"source": subject.source, "target": subject.target} | progress
    mount_editor("editor", data, edits=receive)
    st.components.v2.component("vis", js=vis_script())(key="vis")


@contextmanager
def editing(choice: Choice) -> Iterator[None]:
    """Edits take turns. One that cannot be made leaves the graph as it is, and a remark under the canvas."""
    with choice.turn:
        try:
            yield
        except ReplPathsError as error:
            choice.remark = f"Not changed: {error}"


def keep(choice: Choice, drawing: Drawing, ends: tuple[str, str] | None = None) -> None:
    """Make an edited drawing the visitor's graph. An example is copied, so it stays as it is."""
    subject, graph = choice.subject(EXAMPLE), drawing.graph
    if not fits_lesson(graph):
        raise LimitError(f"The canvas takes up to {LESSON_NODES} nodes and {LESSON_EDGES:,} edges.")
    name = subject.own.name if subject.own else f"{graph.graph['title']}, edited"
    graph.graph.pop("about", None)  # it may no longer be true
    graph.graph["title"] = name
    own, before = OwnGraph(graph, name).revising(subject.own), ends or subject.ends
    after = edits.ends_after(subject.graph, graph, *before)
    graph.graph["source"], graph.graph["target"] = after
    choice.pick_own(own, after, drawing)
    remarks = [
        f"The {role} {quoted(old)} is gone, so {quoted(new)} takes its place."
        for role, old, new in zip(("source", "target"), before, after, strict=True)
        if old and new and old not in graph
    ]
    if not rounding_notices(subject.network):
        remarks += rounding_notices(own.network)
    choice.remark = " ".join(remarks)


def _apply(choice: Choice, path: list[int], kind: str, *values: Any) -> None:
    subject, drawing = choice.subject(EXAMPLE), choice.drawing
    if kind in ("undo", "redo"):
        (choice.undo if kind == "undo" else choice.redo)()
    if drawing is None:  # another graph was chosen while this edit was on its way
        return
    graph, ends = drawing.graph, subject.ends
    match kind, values:
        case "source" | "target", (node,) if node in graph:
            choice.graph_key = subject.graph_key  # these ends belong to this graph
            choice.pick_ends((node, ends[1]) if kind == "source" else (ends[0], node))
        case "add_node", (x, y):
            keep(choice, drawing.of(edits.add_node(graph, **drawing.position(x, y))))
        case "move", (node, x, y):
            keep(choice, drawing.of(edits.change_node(graph, node, **drawing.position(x, y))))
        case "rename", (node, name):
            source, target = (name if end == node else end for end in ends)
            keep(choice, drawing.of(edits.rename(graph, node, name)), (source, target))
        case "name_new", (place, name) if place in range(len(graph)):  # it may have been refused
            _apply(choice, path, "rename", list(graph)[place], name)
        case "tidy", ():
            keep(choice, tidy(graph, [node for node in path if node < len(graph)]))
        case _ if kind in GRAPH_EDITS:
            keep(choice, drawing.of(GRAPH_EDITS[kind](graph, *values)))
