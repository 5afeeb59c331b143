"""The modules of player/js as Streamlit components."""

from collections.abc import Callable
from functools import partial
from typing import Any

import segno
import streamlit as st

from replpaths.player.bundle import NOTICES, PLAYER_CSS, script, style

Listener = Callable[[Any], None]  # takes the value that a component has sent with an event


def mount(entry: str, key: str, css: str | None, data: object, **on: Listener) -> None:
    """`entry` names the module, and `on` has a listener for each of its events."""

    def hear(event: str) -> None:
        if (value := st.session_state[key][event]) is not None:
            on[event](value)

    # Registered on each run, because each AppTest has a registry of its own.
    component = st.components.v2.component(key, js=script(entry), css=css, isolate_styles=False)
    callbacks: dict[str, Any] = {f"on_{event}_change": partial(hear, event) for event in on}
    component(key=key, data=data, **callbacks)


def mount_player(lesson_json: str, data: dict[str, Any], **on: Listener) -> None:
    """Never put the step in `data`: any change sends all of it again."""
    shared = st.session_state.get("player", {}).get("shared")
    data = data | {"lesson": lesson_json, "notices": NOTICES, "code": qr_code(shared)}
    mount("player/js/hosts/in_streamlit", "player", style(PLAYER_CSS), data, shared=lambda _: None, **on)


def mount_editor(name: str, data: object, **on: Listener) -> None:
    """The canvas, or the picture of a large graph."""
    mount(f"editor/js/{name}", name, style(PLAYER_CSS, "editor/editor.css"), data, **on)


def qr_code(link: object) -> dict[str, str | None] | None:
    """Made here, so the link goes to no other service. The image is None if no QR code can hold so much."""
    if not isinstance(link, str):
        return None
    try:
        return {"link": link, "image": segno.make_qr(link, error="L").png_data_uri(scale=4)}
    except segno.DataOverflowError:
        return {"link": link, "image": None}
