"""The visitor's own graph, kept in their browser. js/hosts/storage.js stores what this sends it."""

from collections.abc import Mapping
from typing import Any

import streamlit as st

from replpaths.errors import ReplPathsError
from replpaths.formats import read_bytes
from replpaths.ui.controls.literal_text import literal
from replpaths.ui.state.choice import OWN, Choice, OwnGraph

NOT_KEPT = (
    "This link could not be opened, so an example is shown: its graph was too large to travel in a link, and "
    "is not kept in this browser. Please load the file again."
)


def to_browser(choice: Choice) -> dict[str, Any]:
    """A graph to keep, or the wish to have the kept one, or neither once it has been forgotten."""
    if not (kept := choice.kept):
        return {"wanted": not choice.heard_browser, "awaited": bool(choice.awaited), "forget": choice.forgot}
    if choice.graph_key == OWN and choice.own is kept:
        choice.kept_ends = choice.ends
    return {"graph": {"name": kept.name, "saved": kept.saved, "ends": choice.kept_ends}}


def from_browser(choice: Choice, stored: object) -> None:
    """It is shown only if the address names it. Otherwise it waits in the list of graphs."""
    awaited, choice.awaited, choice.heard_browser = choice.awaited, None, True
    if stored and not isinstance(stored, Mapping):
        choice.messages.append(
            ("error", "The graph kept in this browser is damaged, and could not be opened.")
        )
    elif isinstance(stored, Mapping) and stored and not choice.kept:
        try:
            graph = read_bytes(str(stored.get("saved")).encode(errors="replace"), format="saved").graph
            kept = OwnGraph(graph, str(stored.get("name")))
            if kept.keepable:
                choice.kept, choice.kept_ends = kept, _ends_in(kept, stored.get("ends"))
        except ReplPathsError as error:
            choice.messages.append(("error", f"The graph kept in this browser could not be opened: {error}"))
    if choice.kept and awaited == choice.kept.fingerprint:
        choice.own, choice.ends = choice.kept, _ends_in(choice.kept, choice.ends)
    elif awaited:
        choice.pick_graph(None)
        choice.messages.append(("error", NOT_KEPT))
    elif choice.kept and (not choice.own or choice.own.fingerprint == choice.kept.fingerprint):
        choice.own = choice.kept


def _ends_in(own: OwnGraph, ends: Any) -> tuple[str, str] | None:
    known = isinstance(ends, list | tuple) and len(ends) == 2 and all(end in own.graph for end in ends)
    return tuple(ends) if known else None


def show_kept(choice: Choice) -> None:
    with st.container(key="kept", horizontal=True, vertical_alignment="center", gap="xsmall", wrap=False):
        if choice.kept:
            st.caption(f"This browser keeps “{literal(choice.kept.name)}”.", width="stretch")
            st.button("Forget it", on_click=choice.forget)
