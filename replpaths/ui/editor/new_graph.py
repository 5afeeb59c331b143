"""New graphs: generated from a seed, or empty."""

import networkx as nx
import streamlit as st

from replpaths.lessons.setup.generate import FEWEST_NODES, KINDS, generate
from replpaths.lessons.setup.settings import RANGES
from replpaths.limits import LESSON_NODES
from replpaths.ui.state.choice import Choice, OwnGraph

ABOUT = (
    "A long path, with chains above and below it. Good for the sample and the recursion.",
    "One-way streets beside a main road, with many ways round.",
    "Long detours, with negative edges but no negative cycle.",
)


def show_generator(choice: Choice) -> None:
    state = st.session_state

    def make() -> None:
        graph = generate(state.generated_kind, state.generated_size, state.generated_seed)
        choice.pick_own(OwnGraph(graph, graph.graph["title"]))

    st.radio(
        "Kind", KINDS, captions=ABOUT, key="generated_kind", on_change=make, label_visibility="collapsed"
    )
    st.slider("Nodes", FEWEST_NODES, LESSON_NODES, 24, key="generated_size", on_change=make)
    st.number_input("Seed", *RANGES["seed"], key="generated_seed", on_change=make)
    st.button("Generate", icon=":material/casino:", on_click=make)
    st.caption(
        "The same kind, size and seed give the same graph. Up to about 35 nodes read well on a projector."
    )


def show_blanks(choice: Choice) -> None:
    def start(kind: type[nx.Graph]) -> None:
        choice.pick_own(OwnGraph(kind(), "Drawing"))

    with st.container(key="blanks", horizontal=True, vertical_alignment="center", gap="xsmall"):
        st.markdown("New drawing:", width="content")
        st.button("Directed", on_click=start, args=(nx.DiGraph,))
        st.button("Undirected", on_click=start, args=(nx.Graph,))
