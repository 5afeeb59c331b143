"""What every page starts with: the navigation, the visitor's choice, and its place in the address."""

from pathlib import Path
from urllib.parse import urlencode

import streamlit as st

from replpaths.errors import ReplPathsError
from replpaths.lessons.course import TOPICS
from replpaths.ui.address import from_query, to_query
from replpaths.ui.advice import show_advice
from replpaths.ui.choice import Choice
from replpaths.ui.mount import mount
from replpaths.ui.text import literal

PAGES = {key: topic.label for key, topic in TOPICS.items()} | {
    "compare": "Compare",
    "your_graph": "Your graph",
}
STYLE = (Path(__file__).parent / "shell.css").read_text(encoding="utf-8")


def page_file(key: str) -> str:
    return "app.py" if key == "home" else f"pages/{key}.py"


def page_after(key: str) -> str | None:
    keys = list(PAGES)
    return next(iter(keys[keys.index(key) + 1 :]), None)


def open_page(key: str) -> Choice:
    st.set_page_config(
        f"{PAGES[key]} · replpaths", page_icon=str(Path(__file__).parent / "icon.svg"), layout="wide"
    )
    with st.container(key="course", horizontal=True, gap=None, wrap=False):
        for other, label in PAGES.items():
            st.page_link(page_file(other), label=label)
    if "choice" not in st.session_state:
        st.session_state.choice = _choice_in_address(key)
    choice: Choice = st.session_state.choice
    # The run's number makes the component act on each run: a page link clears the address.
    st.session_state.runs = st.session_state.get("runs", 0) + 1
    data = {"style": STYLE, "query": urlencode(to_query(choice)), "page": key, "run": st.session_state.runs}
    mount("hosts/in_shell", None, data=data)
    return choice


def show_messages(choice: Choice, failure: ReplPathsError | None = None) -> None:
    """Always a container, even if empty: an element that appears above the player would restart it."""
    with st.container(key="messages"):
        for kind, text in choice.messages:
            if kind == "error":
                st.error(literal(text))
            else:
                st.toast(literal(text), duration="long")
        show_advice(choice, failure)
    choice.messages.clear()


def _choice_in_address(page: str) -> Choice:
    try:
        return from_query(st.query_params.to_dict(), page)
    except ReplPathsError as error:
        st.query_params.clear()
        return Choice(messages=[("error", f"This link could not be opened, so a sample is shown: {error}")])
