"""The page's frame: the bar above, the ways to get a graph on the left, and the graph on the right."""

from collections.abc import Callable

import networkx as nx
import streamlit as st

from replpaths.editor.solution import Solution
from replpaths.errors import ReplPathsError
from replpaths.formats import write_csv, write_graphml, write_saved
from replpaths.formats.writing.graphs import graphml_obstacle
from replpaths.graph.compact_graph import as_networkx
from replpaths.lessons.course import TOPICS, fits_lesson
from replpaths.ui.controls.answer_table import answer_columns, answer_downloads, download, show_table
from replpaths.ui.controls.choices_row import show_bar
from replpaths.ui.controls.literal_text import literal
from replpaths.ui.controls.widgets import row
from replpaths.ui.editor.canvas import EXAMPLE, show_canvas
from replpaths.ui.editor.edge_table import show_edge_table
from replpaths.ui.editor.large_graph import show_large
from replpaths.ui.editor.load_tab import show_loading
from replpaths.ui.editor.new_graph import show_blanks, show_generator
from replpaths.ui.failure import show_cycle
from replpaths.ui.shell import open_page, page_file, show_messages
from replpaths.ui.state.cache import solved
from replpaths.ui.state.choice import Choice, Subject
from replpaths.ui.upload.advice import shown_upload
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
    outcome = solved(subject, bar)
    show_messages(choice, outcome if isinstance(outcome, ReplPathsError) else None)
    side, main = st.container(key="your_graph").columns([3, 7])
    with side.container(key="side", gap=4):
        show_blanks(choice)
        _kept(choice)
        load, generate, edit, answers = st.tabs(["Load", "Generate", "Edit", "Answers"])
    if fits_lesson(subject.graph):
        with main:
            show_canvas(choice, subject, outcome)
        with answers:
            _answers(outcome)
    elif isinstance(outcome, Solution):
        show_large(choice, subject, outcome, answers, main)
    else:
        with main.container(key="failure"):
            if not shown_upload(choice):  # whose failure is in the row above
                st.error(literal(str(outcome)))
            show_cycle(subject, outcome)
        with answers:
            _answers(outcome)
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
                choice.graph_key = subject.graph_key  # not each lesson's own example
                st.switch_page(page_file(key))


def _kept(choice: Choice) -> None:
    graphs = choice.kept.graphs
    with row("kept", wrap=False):
        if choice.kept.refused:
            st.caption("Your graph is not kept in this browser. Save puts it in a file.", width="stretch")
        elif graphs:
            which = f"your last {len(graphs)} graphs" if graphs[1:] else f"“{literal(graphs[0].name)}”"
            st.caption(f"This browser keeps {which}.", width="stretch")
        if graphs:
            st.button("Forget them" if graphs[1:] else "Forget it", on_click=choice.forget)


def _answers(outcome: Solution | ReplPathsError) -> None:
    if isinstance(outcome, ReplPathsError):
        st.info(literal(str(outcome)))
        return
    paths = [" → ".join(map(str, item.path)) if item.path else None for item in outcome.result().replacements]
    show_table(answer_columns(outcome) | {"Path": paths}, height=min(540, 38 + 35 * len(paths)))
    answer_downloads(outcome)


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
