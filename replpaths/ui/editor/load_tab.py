"""The tab “Load”: upload or paste, see how it was read, and have it read otherwise."""

import streamlit as st

from replpaths.formats import TEMPLATE
from replpaths.ui.controls.answer_table import download
from replpaths.ui.state.choice import Choice
from replpaths.ui.upload.preview import show_option, show_outcome
from replpaths.ui.upload.receive import ask_for_file, offer, preview_buttons


def show_loading(choice: Choice) -> None:
    def paste() -> None:
        offer(choice, st.session_state.pasted.encode(errors="replace"))

    ask_for_file(choice, "A graph file", label_visibility="collapsed")
    with st.form("paste", border=False):
        example = "Or paste edges or a matrix:\ns a 2\na t 1.5"
        st.text_area(
            "Paste a graph", key="pasted", placeholder=example, height=88, label_visibility="collapsed"
        )
        st.form_submit_button("Read the text", on_click=paste)
    if upload := choice.upload:
        with st.container(key="reading"):
            show_outcome(upload, "load")
            preview_buttons(choice)
            show_option(upload, "format", "load")
            with st.container(horizontal=True, wrap=False):
                show_option(upload, "directed", "load")
                show_option(upload, "weight", "load")
    else:
        st.markdown(
            "Edge tables (CSV, Excel), edge lists, adjacency lists and matrices, GraphML, GML, GEXF, Pajek, "
            "DOT, DIMACS, Matrix Market and JSON are read as they are."
        )
    download("Template (CSV)", lambda: TEMPLATE, "template.csv")
