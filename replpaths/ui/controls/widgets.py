"""Widgets whose only state is the visitor's choice."""

from collections.abc import Callable, Iterable
from typing import Any
from uuid import uuid4

import streamlit as st


def bound(key: str, value: Any, change: Callable[[Any], None]) -> dict[str, Any]:
    """Arguments for a widget that shows `value` and reports to `change`: the choice is the only state."""
    st.session_state[key] = value
    return {"key": key, "on_change": lambda: change(st.session_state[key])}


def renewed(name: str, value: Any, change: Callable[[Any], None]) -> dict[str, Any]:
    """Like `bound`, for a value that edits change too; the caller gives it as the widget's default.

    A browser that lags behind would report the old value as a choice, so such a change makes a new widget.
    """
    widgets = st.session_state.setdefault("widgets", {})
    if name not in widgets or widgets[name][1] != value:
        widgets[name] = f"{name} {uuid4().hex}", value
    key = widgets[name][0]

    def report() -> None:
        # Streamlit also calls this for a widget that is gone, if the browser still sends its value.
        if (chosen := st.session_state.get(key, value)) != value:
            widgets[name] = key, chosen
            change(chosen)

    return {"key": key, "on_change": report}


def select(
    label: str, options: Iterable[Any], value: Any, change: Callable[[Any], None], **more: Any
) -> None:
    listed = list(options)
    index = listed.index(value) if value in listed else None
    st.selectbox(label, listed, index, **renewed(more.pop("key", label), value, change), **more)
