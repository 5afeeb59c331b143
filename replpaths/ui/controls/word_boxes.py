"""The bar of a lesson that is given two words and no graph."""

from functools import partial
from typing import Any

import streamlit as st

from replpaths.errors import InputError
from replpaths.lessons.setup.alignment_words import DEFAULT_WORDS, MOST_LETTERS, read_words
from replpaths.ui.controls.widgets import bound
from replpaths.ui.state.choice import Choice

LABELS = "First word", "Second word"


def show_word_boxes(choice: Choice) -> Any:
    """Returns the row, as `show_bar` does. After bad input the lesson stays on the last good words."""
    words = choice.changes.get("words") or DEFAULT_WORDS

    def change(side: int, word: str) -> None:
        both = list(choice.changes.get("words") or DEFAULT_WORDS)  # the other box may have changed just now
        both[side] = word
        try:
            choice.change("words", read_words(both))
        except InputError as error:
            choice.messages.append(("error", str(error)))

    bar = st.container(key="bar", horizontal=True, vertical_alignment="center", gap="xsmall")
    for side, (label, word) in enumerate(zip(LABELS, words, strict=True)):
        state = bound(label, word, partial(change, side))
        bar.text_input(label, word, width=250, placeholder=f"up to {MOST_LETTERS} letters", **state)
    return bar
