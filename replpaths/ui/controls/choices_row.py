"""The row of choices that every page has: the graph, s and t, an upload and the parameters, or two words."""

from collections.abc import Sequence
from functools import partial
from itertools import count
from typing import Any

import streamlit as st

from replpaths.errors import InputError
from replpaths.lessons.course import fits_lesson
from replpaths.lessons.setup.alignment_words import DEFAULT_WORDS, MOST_LETTERS, read_words
from replpaths.lessons.setup.examples import EXAMPLES, example
from replpaths.lessons.setup.settings import RANGES
from replpaths.lessons.trace.board import Topic
from replpaths.ui.controls.widgets import bound, row, select
from replpaths.ui.state.choice import OWN, Choice, Subject
from replpaths.ui.upload.receive import show_upload

AUTOMATIC = "automatic"
MOST_LISTED_NODES = 5_000  # beyond this, s and t are typed

PARAMETERS = {
    "z": "Z: the most edges in a short path, and the number of buckets",
    "epsilon": "ε: a larger ε allows fewer edges in a short path",
    "sample_rate": "Sample rate: the share of the nodes that is sampled",
    "k": "k: how many paths",
}
SHORT = {
    "edges": "at most Z edges, as the paper defines it",
    "length": "a length of at most N·Z, as the paper computes it",
}


def show_bar(
    choice: Choice,
    lessons_example: str,
    parameters: Sequence[str] = (),
    *,
    upload: bool = True,
    topic: Topic | None = None,
) -> Any:
    """Returns the row, so that a page can add to it. A page without `upload` has its own."""
    subject = choice.subject(lessons_example, topic)
    with (bar := row("bar")):
        _graph(choice, lessons_example)
        _ends(choice, subject)
        if upload:
            show_upload(choice)
        if parameters and fits_lesson(subject.graph):
            _parameters(choice, subject, parameters)
    return bar


def show_word_boxes(choice: Choice) -> Any:
    """The row of a lesson that takes no graph. After bad input the lesson stays on the last good words."""
    words = choice.changes.get("words") or DEFAULT_WORDS

    def change(side: int, word: str) -> None:
        both = list(choice.changes.get("words") or DEFAULT_WORDS)  # the other box may have changed just now
        both[side] = word
        try:
            choice.change("words", read_words(both))
        except InputError as error:
            choice.messages.append(("error", str(error)))

    bar = row("bar")
    for side, label in enumerate(("First word", "Second word")):
        state = bound(label, words[side], partial(change, side))
        bar.text_input(label, words[side], width=250, placeholder=f"up to {MOST_LETTERS} letters", **state)
    return bar


def _graph(choice: Choice, lessons_example: str) -> None:
    titles = {AUTOMATIC: f"Example: {example(lessons_example).graph['title']}"}
    titles |= {key: example(key).graph["title"] for key in EXAMPLES}
    if choice.graph_key and choice.graph_key not in (OWN, *titles):
        titles[choice.graph_key] = "A graph to practise on"
    own, kept = choice.own, {f"kept {place}": old for place, old in enumerate(choice.kept.graphs)}

    def add(key: str, title: str) -> None:
        """Streamlit knows an option by its title, and would take one of two alike for the other."""
        numbered = (f"{title} ({number})" if number > 1 else title for number in count(1))
        titles[key] = next(other for other in numbered if other not in titles.values())

    if own and own not in kept.values():
        add(OWN, f"{'Not saved' if own.borrowed or own.keepable else 'Yours'}: {own.name}")
    for key, old in kept.items():
        add(key, f"Yours: {old.name}")

    def pick(key: str) -> None:
        if key not in kept:
            choice.pick_graph(None if key == AUTOMATIC else key)
        elif kept[key] in choice.kept.graphs:  # a quick edit may have replaced it
            choice.pick_kept(choice.kept.graphs.index(kept[key]))

    chosen = "kept 0" if choice.graph_key == OWN and OWN not in titles else choice.graph_key or AUTOMATIC
    select("Graph", titles, chosen, pick, key=f"graph {titles}", format_func=titles.get, width=330)


def _ends(choice: Choice, subject: Subject) -> None:
    def pick(source: str, target: str) -> None:
        if unknown := [end for end in (source, target) if end not in subject.graph]:
            choice.messages.append(("error", f"The graph has no node {unknown[0]!r}."))
            return
        # These ends belong to this graph, so it must come along to the next page.
        choice.graph_key = subject.graph_key
        choice.pick_ends((source, target))

    if not len(subject.graph):
        return
    for label, end, change in (
        ("From", subject.source, lambda name: pick(name, subject.target)),
        ("To", subject.target, lambda name: pick(subject.source, name)),
    ):
        if len(subject.graph) <= MOST_LISTED_NODES:
            select(label, subject.graph, end, change, width=180)
        else:
            st.text_input(label, end, width=180, **bound(f"{label} typed", end, change))


def _parameters(choice: Choice, subject: Subject, names: Sequence[str]) -> None:
    def state(name: str) -> dict[str, Any]:
        value = getattr(subject.settings, name)
        return {"value": value} | bound(name, value, partial(choice.change, name))

    def draw_again() -> None:
        seed = choice.changes.get("seed", subject.settings.seed)  # a quick click may overtake the page
        choice.change("seed", (seed + 1) % (RANGES["seed"][1] + 1))

    with st.popover("Parameters", icon=":material/tune:"), st.container(width=380):
        for name, label in PARAMETERS.items():
            if name in names:
                st.slider(
                    label,
                    *RANGES[name],
                    step=0.05 if isinstance(RANGES[name][0], float) else 1,
                    **state(name),
                )
        if "short" in names:
            rule = state("short")
            index = list(SHORT).index(rule.pop("value"))
            st.radio("A path is short if it has", SHORT, index, SHORT.get, **rule)
        if "verify" in names:
            st.toggle("Check the sample, and add nodes where it missed", **state("verify"))
        if "seed" in names:
            st.number_input("Seed", *RANGES["seed"], **state("seed"))
        with st.container(horizontal=True, gap="xsmall"):
            if "seed" in names:
                st.button("Draw again", icon=":material/casino:", on_click=draw_again)
            st.button("Reset", on_click=choice.changes.clear, disabled=not choice.changes)
    if "verify" in names and not subject.settings.verify:
        st.badge("Unchecked", color="red", help="The sample is not checked, so answers may be too long.")
