"""A page that shows one lesson on the visitor's choice of graph."""

import random
from collections.abc import Callable
from typing import Any
from urllib.parse import urlencode

import streamlit as st

from replpaths.errors import ReplPathsError
from replpaths.lessons import tour
from replpaths.lessons.course import TOPICS, build, fits_lesson
from replpaths.lessons.setup.examples import practice_key
from replpaths.lessons.trace.board import Topic
from replpaths.lessons.trace.frames import Lesson, to_json
from replpaths.player.export import page
from replpaths.player.publish import practice
from replpaths.ui.controls.choices_row import show_bar, show_word_boxes
from replpaths.ui.controls.cut_offer import show_cutting
from replpaths.ui.editor.large_graph import show_large
from replpaths.ui.failure import show_failure
from replpaths.ui.mount import mount_player
from replpaths.ui.shell import open_page, page_after, show_messages
from replpaths.ui.state import links_version_1
from replpaths.ui.state.address import full_query, read_changes
from replpaths.ui.state.cache import cached, solved
from replpaths.ui.state.choice import Choice, Subject

PRACTICE_GRAPHS = 1_000
OLD_LINK = "This link is from an earlier version of the lesson, so it may open at a nearby step."


def show_lesson(key: str) -> None:
    topic, choice = TOPICS[key], open_page(key)
    if "words" in topic.parameters:  # in place of a graph
        bar = show_word_boxes(choice)
        subject = Choice(changes=choice.changes).subject(topic.example, topic)
    else:
        bar = show_bar(choice, topic.example, topic.parameters, topic=topic)
        subject = choice.subject(topic.example, topic)
    if not fits_lesson(subject.graph):
        _show_answers_alone(choice, subject, bar)
        return
    try:
        lesson = cached("built", key, subject, lambda: to_json(_build(topic, subject)))
    except ReplPathsError as error:
        show_failure(choice, subject, error)
        return
    if "words" not in topic.parameters:
        with bar:
            show_cutting(choice, subject)
    _offer_export(key, lambda: page(key, lesson, practice(key)))
    start = _old_place(choice, topic, subject)
    show_messages(choice)
    query = full_query(subject)
    name = repr((subject.own.fingerprint if subject.own else subject.key, *subject.ends))
    mount_player(
        lesson,
        {"start": start, "subject": name, "next": page_after(key), "query": query and urlencode(query)},
        chosen=lambda picked: choice.change("chosen", tuple(sorted(map(int, picked["nodes"])))),
        accepted=lambda changes: _accept(choice, subject, dict(changes)),
        another=lambda _: _practise(choice, topic),
    )


def show_tour() -> None:
    """Always on its own example, so it has no choices."""
    choice, lesson = open_page(tour.KEY), tour.tour_json()
    _offer_export(tour.KEY, lambda: page(tour.KEY, lesson))
    show_messages(choice)
    mount_player(lesson, {"subject": tour.KEY, "next": page_after(tour.KEY), "query": ""})


def _offer_export(key: str, html: Callable[[], str]) -> None:
    """Unseen. The player's menu and its Share dialog press it."""
    st.download_button("Export", html, f"{key}.html", "text/html", key="export", on_click="ignore")


def _show_answers_alone(choice: Choice, subject: Subject, bar: Any) -> None:
    """For a graph that is too large for a lesson. Progress shows in the `bar`."""
    outcome = solved(subject, bar)
    if isinstance(outcome, ReplPathsError):
        show_failure(choice, subject, outcome)
    else:
        show_messages(choice)
        show_large(choice, subject, outcome, *st.columns([3, 7]))


def _accept(choice: Choice, subject: Subject, offer: dict[str, str]) -> None:
    """Take up one of the offers of an idle lesson."""
    if "graph" in offer:
        choice.changes.clear()
        choice.pick_graph(None)
        return
    if "s" in offer:
        choice.graph_key = subject.graph_key
        choice.pick_ends((offer["s"], offer["t"]))
    for name, value in read_changes(offer).items():
        choice.change(name, value)
        choice.tied.add(name)


def _practise(choice: Choice, topic: Topic) -> None:
    choice.changes.clear()
    keys = [practice_key(topic.practice, seed) for seed in random.sample(range(PRACTICE_GRAPHS), 2)]
    choice.pick_graph(keys[keys[0] == choice.graph_key])


def _old_place(choice: Choice, topic: Topic, subject: Subject) -> str | None:
    """The key of the step that a link in version 1 gave by its number.

    It is remembered, because the next run may overtake this one on the way to the browser.
    """
    old, choice.old_step = choice.old_step, None
    if not old or old[0] != topic.key:
        return st.session_state.get("old_place")
    if not links_version_1.on_own_example(topic.key, subject):
        choice.messages.append(("info", OLD_LINK))
    st.session_state.old_place = links_version_1.frame_key(_build(topic, subject), old[1], subject)
    return st.session_state.old_place


def _build(topic: Topic, subject: Subject) -> Lesson:
    return build(topic, subject.graph, *subject.ends, subject.settings)
