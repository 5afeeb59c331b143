"""Widgets whose only state is the visitor's choice, and a row to put them in."""

from collections.abc import Callable, Iterable
from typing import Any
from uuid import uuid4

import streamlit as st


def row(key: str, wrap: bool = True) -> Any:
    return st.container(key=key, horizontal=True, vertical_alignment="center", gap="xsmall", wrap=wrap)


def bound(name: str, value: Any, change: Callable[[Any], None]) -> dict[str, Any]:
    """Arguments for a widget that has `value` as its default, and reports to `change`.

    If something else changes the value, the widget is a new one. Otherwise a browser that lags behind would
    report the old value as a choice.
    """
    widgets = st.session_state.setdefault("widgets", {})
    if name not in widgets or widgets[name][1] != value:
        widgets[name] = f"{name} {uuid4().hex}", value
    key = widgets[name][0]

    def report() -> None:
        # Streamlit also calls this for a widget that is gone, if the browser still sends its value.
        last = widgets[name][1] if widgets[name][0] == key else value
        if (chosen := st.session_state.get(key, last)) != last:
            widgets[name] = key, chosen
            change(chosen)

    return {"key": key, "on_change": report}


def select(
    label: str, options: Iterable[Any], value: Any, change: Callable[[Any], None], **more: Any
) -> None:
    listed = list(options)
    index = listed.index(value) if value in listed else None
    st.selectbox(label, listed, index, **bound(more.pop("key", label), value, change), **more)
