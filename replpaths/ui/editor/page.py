"""The page's frame: the bar above, the ways to get a graph on the left, and the graph on the right."""

from collections.abc import Callable
from typing import Any

import networkx as nx
import streamlit as st

from replpaths.editor.solution import Solution
from replpaths.errors import NegativeCycleError, ReplPathsError
from replpaths.formats import write_csv, write_graphml, write_saved
from replpaths.formats.writing.graphs import graphml_obstacle
from replpaths.graph.compact_graph import as_networkx
from replpaths.lessons.course import TOPICS, fits_lesson
from replpaths.lessons.negative_cycle import cycle_lesson
from replpaths.lessons.trace.frames import to_json
from replpaths.ui.controls.answer_table import answer_columns, answer_downloads, download, show_table
from replpaths.ui.controls.choices_row import show_bar
from replpaths.ui.controls.literal_text import literal
from replpaths.ui.editor.canvas import EXAMPLE, show_canvas
from replpaths.ui.editor.edge_table import show_edge_table
from replpaths.ui.editor.large_graph import show_large
from replpaths.ui.editor.load_tab import show_loading
from replpaths.ui.editor.new_graph import show_blanks, show_generator
from replpaths.ui.mount import mount_player
from replpaths.ui.shell import open_page, page_file, show_messages
from replpaths.ui.state.browser_storage import show_kept
from replpaths.ui.state.choice import Choice, Subject
from replpaths.ui.state.solution_cache import solved
from replpaths.ui.upload.receive import read_upload


def show_your_graph() -> None:
    choice = open_page("your_graph")
    bar = show_bar(choice, EXAMPLE, upload=False)
    subject = choice.subject(EXAMPLE)
    with bar:
        st.button("Undo", icon=":material/undo:", on_click=choice.undo, disabled=not choice.past)
        st.button("Redo", icon=":material/redo:", on_click=choice.redo, disabled=not choice.future)
        saving = st.popover("Save", icon=":material/save:")
        _lessons(choice, subject)
        if choice.upload and choice.upload.waiting:
            read_upload(choice, choice.upload)
            st.rerun()
    outcome = solved(choice, subject, bar)
    show_messages(choice, outcome if isinstance(outcome, ReplPathsError) else None)
    side, main = st.container(key="your_graph").columns([3, 7])
    with side.container(key="side"):
        show_blanks(choice)
        show_kept(choice)
        load, generate, edit, answers = st.tabs(["Load", "Generate", "Edit", "Answers"])
    if fits_lesson(subject.graph):
        with main:
            show_canvas(choice, subject, outcome)
        with answers:
            _answers(outcome)
    else:
        _large(choice, subject, outcome, answers, main)
    with load:
        show_loading(choice)
    with generate:
        show_generator(choice)
    with edit:
        show_edge_table(choice, subject)
    with saving:
        _save(choice, subject)


def _lessons(choice: Choice, subject: Subject) -> None:
    with st.popover("Step through it", type="primary", icon=":material/school:"), st.container(gap=None):
        for key, topic in TOPICS.items():
            if "words" not in topic.parameters and st.button(topic.title, type="tertiary"):
                choice.graph_key = choice.graph_key or subject.key  # not each lesson's own sample
                st.switch_page(page_file(key))


def _answers(outcome: Solution | ReplPathsError) -> None:
    if isinstance(outcome, ReplPathsError):
        st.info(literal(str(outcome)))
        return
    paths = [" → ".join(map(str, item.path)) if item.path else None for item in outcome.result().replacements]
    show_table(answer_columns(outcome) | {"Path": paths}, height=min(540, 38 + 35 * len(paths)))
    answer_downloads(outcome)


def _large(
    choice: Choice, subject: Subject, outcome: Solution | ReplPathsError, side: Any, main: Any
) -> None:
    if isinstance(outcome, Solution):
        show_large(choice, subject, outcome, side, main)
        return
    with side:
        _answers(outcome)
    with main.container(key="failure"):
        st.error(literal(str(outcome)))
        if isinstance(outcome, NegativeCycleError):
            mount_player(to_json(cycle_lesson(subject.graph, outcome)))


def _save(choice: Choice, subject: Subject) -> None:
    graph = choice.drawing.graph if choice.drawing else subject.graph

    def with_ends(write: Callable[[nx.Graph], str]) -> Callable[[], str]:
        def text() -> str:
            view = as_networkx(graph).copy(as_view=True)
            view.graph = graph.graph | ({"source": subject.source, "target": subject.target} if graph else {})
            return write(view)

        return text

    download("With positions, s and t (JSON)", with_ends(write_saved), "graph.json")
    download("Edge table (CSV)", with_ends(write_csv), "graph.csv")
    if obstacle := graphml_obstacle(graph):
        st.caption(literal(obstacle))
    else:
        download("GraphML", with_ends(write_graphml), "graph.graphml")
    st.caption("You can load any of these files here again.")
