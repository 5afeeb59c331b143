"""What every page starts with: the navigation, the visitor's choice, and its place in the address."""

import json
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

import streamlit as st

from replpaths.errors import ReplPathsError
from replpaths.lessons.navigation import LABELS, outline, way_on
from replpaths.player.bundle import style
from replpaths.ui.controls.literal_text import literal
from replpaths.ui.mount import mount
from replpaths.ui.state.address import from_query, to_query
from replpaths.ui.state.browser_storage import from_browser, to_browser
from replpaths.ui.state.choice import Choice
from replpaths.ui.upload.advice import show_advice

TOOLS = {"compare": "Compare", "your_graph": "Your graph"}
PAGES = LABELS | TOOLS
TOOL_PAGES = [{"key": key, "label": label, "title": label} for key, label in TOOLS.items()]
PARTS = [*outline(), {"title": "Try it", "pages": TOOL_PAGES}]
# The navigation is there before any player, so it brings what it shares with the player.
STYLE = style("player/css/1_theme.css", "player/css/2_popovers.css", "player/navigation.css", "ui/*.css")
ICON = Path(__file__).with_name("icon.svg").read_text(encoding="utf-8")


def page_file(key: str) -> str:
    return "app.py" if key == "home" else f"pages/{key}.py"


def page_after(key: str) -> dict[str, object]:
    return way_on(key) or {"key": "compare", "title": TOOLS["compare"]}


def open_page(key: str) -> Choice:
    st.set_page_config(f"{PAGES[key]} · replpaths", page_icon=ICON, layout="wide")
    state = st.session_state
    if "choice" not in state:
        state.choice = _choice_in_address(key)
    choice: Choice = state.choice
    if state.get("page") != key:
        state.page, state.arriving = key, True
    if key == "your_graph" and state.arriving and choice.kept.graphs and not choice.graph_key:
        choice.pick_kept()
    state.arriving &= not choice.kept.graphs

    def hear_browser(stored: dict[str, Any]) -> None:
        choice.messages[:0] = state.pop("shown", [])  # the visitor has had no time to read them
        from_browser(choice, stored["graphs"], stored["refused"])

    # The run's number makes the component act on each run, since Streamlit may change the address too.
    state.runs = state.get("runs", 0) + 1
    data = {"style": STYLE, "parts": PARTS, "page": key, "run": state.runs}
    data |= {"query": urlencode(to_query(choice)), "keep": to_browser(choice)}
    # As text, or Streamlit would import pandas to look into it, and so delay the first page.
    text = {"json": json.dumps(data)}
    mount("player/js/hosts/in_shell", "in_shell", None, text, stored=hear_browser, page=lambda _: None)
    if (wanted := state.in_shell.page) in PAGES and wanted != key:
        st.switch_page(page_file(wanted))
    if choice.awaited:
        st.stop()
    return choice


def show_messages(choice: Choice, failure: ReplPathsError | None = None) -> None:
    """Always a container, even if empty: an element that appears above the player would restart it."""
    messages = list(dict.fromkeys(choice.messages))
    with st.container(key="messages", gap=4):
        for kind, text in messages:
            if kind == "error":
                st.error(literal(text))
        show_advice(choice, failure)
        if notices := [literal(text) for kind, text in messages if kind != "error"]:
            with st.container(key="notices", horizontal=True, gap="xsmall", wrap=False):
                st.info("  \n".join(notices))
                st.button("Dismiss", type="tertiary")
    st.session_state.shown, choice.messages = messages, []


def _choice_in_address(page: str) -> Choice:
    try:
        return from_query(st.query_params.to_dict(), page)
    except ReplPathsError as error:
        st.query_params.clear()
        return Choice(messages=[("error", f"This link could not be opened, so an example is shown: {error}")])
