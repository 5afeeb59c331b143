"""A progress bar that floats at the foot of the window, so it is in sight on a phone and moves nothing."""

from typing import Any

import streamlit as st

REDRAW = 0.3  # seconds
STYLE = """<style>
.st-key-bar .stElementContainer:has(.stProgress) {
  position: fixed;
  z-index: 1000;
  bottom: 24px;
  left: calc(50% - 150px);
  width: 300px;
  padding: 10px 16px 16px;
  border-radius: 8px;
  background: Canvas;
  box-shadow: 0 0 0 1px #8886, 0 4px 16px #0003;
}
</style>"""


def progress_place() -> Any:
    """Call this inside the page's bar, and draw with the result's `progress`."""
    st.html(STYLE)
    return st.empty()
