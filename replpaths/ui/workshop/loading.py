"""The tab “Load”: upload or paste, see how it was read, and have it read otherwise."""

from collections.abc import Mapping
from functools import partial
from typing import Any

import streamlit as st

from replpaths.formats import FORMATS, NO_WEIGHTS, TEMPLATE, AmbiguousError
from replpaths.ui.answers import download
from replpaths.ui.choice import Choice
from replpaths.ui.text import literal
from replpaths.ui.upload import Upload
from replpaths.ui.uploading import ask_for_file
from replpaths.ui.widgets import select

QUESTIONS = {"weight": "Which holds the weights?", "format": "Which is it?"}
UNWEIGHTED = {NO_WEIGHTS: "None: every edge counts 1"}


def show_loading(choice: Choice) -> None:
    def paste() -> None:
        choice.upload = Upload(st.session_state.pasted.encode(errors="replace"))

    ask_for_file(choice, "A graph file", label_visibility="collapsed")
    with st.form("paste", border=False):
        example = "Or paste edges or a matrix:\ns a 2\na t 1.5"
        st.text_area(
            "Paste a graph", key="pasted", placeholder=example, height=88, label_visibility="collapsed"
        )
        st.form_submit_button("Read the text", on_click=paste)
    if choice.upload:
        with st.container(key="reading"):
            _reading(choice.upload)
    else:
        st.markdown(
            "Edge tables (CSV, Excel), plain edge lists, adjacency matrices, GraphML, GML, GEXF, Pajek, DOT, "
            "DIMACS, Matrix Market and JSON are read as they are."
        )
    download("Template (CSV)", lambda: TEMPLATE, "template.csv")


def _reading(upload: Upload) -> None:
    title = f"**{literal(upload.title)}**"
    if isinstance(error := upload.error, AmbiguousError):
        st.warning(f"{title}: {literal(error.cause)} {QUESTIONS[error.option]}")
        with st.container(horizontal=True, gap="xsmall"):
            for place, (value, label) in enumerate((upload.answers() | _unweighted(error.choices)).items()):
                st.button(
                    literal(label), f"answer {place}", on_click=upload.choose, args=(error.option, value)
                )
    elif error:
        st.error(f"{title}: {literal(str(error))} The graph on the right is unchanged.")
    else:
        facts = "\u00a0· ".join(f"{heading}:\u00a0**{literal(value)}**" for heading, value in upload.report)
        st.success(f"{title}  \n{facts}")
        for notice in upload.notices:
            st.info(literal(notice))
    if error and (lines := upload.first_lines()):
        st.code(lines, language=None)
    _controls(upload)


def _unweighted(choices: list[str]) -> dict[str, str]:
    return UNWEIGHTED if NO_WEIGHTS in choices else {}


def _controls(upload: Upload) -> None:
    def control(label: str, option: str, labels: Mapping[Any, str]) -> None:
        value = (upload.found | upload.options).get(option)
        change = partial(upload.choose, option)
        select(label, labels, value, change, format_func=labels.get, placeholder="Automatic")

    control("Format", "format", FORMATS)
    with st.container(horizontal=True, wrap=False):
        control("Direction", "directed", {True: "Directed", False: "Undirected"})
        control("Weight", "weight", {name: name for name in upload.weight_choices} | UNWEIGHTED)
