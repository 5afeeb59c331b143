"""New graphs: generated from a seed, or empty."""

import networkx as nx
import streamlit as st

from replpaths.lessons.setup.generate import FEWEST_NODES, KINDS, generate
from replpaths.lessons.setup.settings import RANGES
from replpaths.limits import LESSON_NODES
from replpaths.ui.controls.widgets import row
from replpaths.ui.state.choice import Choice, OwnGraph

ABOUT = (
    "A long path with long detours, which give the sample and the recursion work to do.",
    "One-way streets beside a main road, so that there are many detours.",
    "Long detours, with negative edges but no negative cycle.",
)


def show_generator(choice: Choice) -> None:
    state = st.session_state

    def make() -> None:
        graph = generate(state.generated_kind, state.generated_size, state.generated_seed)
        earlier = choice.own if choice.own is state.get("generated") else None
        state.generated = OwnGraph(graph, graph.graph["title"]).revising(earlier)
        choice.pick_own(state.generated)

    st.radio(
        "Kind", KINDS, captions=ABOUT, key="generated_kind", on_change=make, label_visibility="collapsed"
    )
    st.slider("Nodes", FEWEST_NODES, LESSON_NODES, 24, key="generated_size", on_change=make)
    st.number_input("Seed", *RANGES["seed"], key="generated_seed", on_change=make)
    st.button("Generate", icon=":material/casino:", on_click=make)
    st.caption("The same kind, size and seed give the same graph. A class can follow up to about 35 nodes.")


def show_blanks(choice: Choice) -> None:
    def start(kind: type[nx.Graph]) -> None:
        choice.pick_own(OwnGraph(kind(), "Drawing"))

    with row("blanks"):
        st.markdown("New drawing:", width="content")
        st.button("Directed", on_click=start, args=(nx.DiGraph,))
        st.button("Undirected", on_click=start, args=(nx.Graph,))
