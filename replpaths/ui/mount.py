"""The modules of player/js as Streamlit components."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from replpaths.player.bundle import NOTICES, editor_style, script, style
from replpaths.ui.controls.qr_code import qr_code


def mount(entry: str, css: str | None, key: str | None = None, **arguments: Any) -> Any:
    """`entry` names the module, and by default also the component's key."""
    # Registered on each run, because each AppTest has a registry of its own.
    name = entry.rpartition("/")[2]
    component = st.components.v2.component(name, js=script(entry), css=css, isolate_styles=False)
    return component(key=key or name, **arguments)


def mount_player(lesson_json: str, on: Mapping[str, Callable[[Any], None]] | None = None, **data: Any) -> Any:
    """`on` takes the player's events. Never put the step in `data`: any change sends all of it again."""

    def listener(event: str) -> Callable[[], None]:
        act = (on or {}).get(event)
        return lambda: act(value) if act and (value := st.session_state.player[event]) else None

    shared = st.session_state.get("player", {}).get("shared")
    return mount(
        "player/js/hosts/in_streamlit",
        style(),
        key="player",
        data={"lesson": lesson_json, "notices": NOTICES, "code": qr_code(shared), **data},
        on_shared_change=lambda: None,
        **{f"on_{event}_change": listener(event) for event in ("chosen", "accepted", "another")},
    )


def mount_editor(entry: str, **arguments: Any) -> None:
    """The canvas, or the picture of a large graph."""
    mount(f"editor/js/{entry}", style() + editor_style(), **arguments)
