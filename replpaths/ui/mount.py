"""The modules of player/js as Streamlit components."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from replpaths.player.bundle import NOTICES, script, style, workshop_style


def mount(entry: str, css: str | None, key: str | None = None, **arguments: Any) -> Any:
    """`entry` names the module, and by default also the component's key."""
    # Registered on each run, because each AppTest has a registry of its own.
    name = entry.rpartition("/")[2]
    component = st.components.v2.component(name, js=script(entry), css=css, isolate_styles=False)
    return component(key=key or name, **arguments)


def mount_player(lesson_json: str, on_chosen: Callable[[], None] = lambda: None, **data: Any) -> Any:
    """`data` is for js/in_streamlit.js. Never put the step in it: any change sends all of it again."""
    return mount(
        "hosts/in_streamlit",
        style(),
        key="player",
        data={"lesson": lesson_json, "notices": NOTICES, **data},
        on_next_change=lambda: None,
        on_chosen_change=on_chosen,
    )


def mount_workshop(entry: str, **arguments: Any) -> None:
    """The canvas, or the picture of a large graph."""
    mount(f"workshop/{entry}", style() + workshop_style(), **arguments)
