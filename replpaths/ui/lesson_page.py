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
from replpaths.lessons.trace.frames import to_json
from replpaths.player.export import page
from replpaths.player.publish import practice
from replpaths.ui.controls.choices_row import show_bar
from replpaths.ui.controls.cut_offer import show_cutting
from replpaths.ui.controls.word_boxes import show_word_boxes
from replpaths.ui.editor.large_graph import show_large
from replpaths.ui.failure import show_failure
from replpaths.ui.mount import mount_player
from replpaths.ui.shell import open_page, page_after, show_messages
from replpaths.ui.state import links_version_1
from replpaths.ui.state.address import full_query, read_changes
from replpaths.ui.state.choice import Choice, Subject
from replpaths.ui.state.solution_cache import solved

SHARED_LESSONS = 200  # of about 100 kB each
PRACTICE_GRAPHS = 1_000


def show_lesson(key: str) -> None:
    topic, choice = TOPICS[key], open_page(key)
    if "words" in topic.parameters:  # in place of a graph
        bar = show_word_boxes(choice)
        subject = Choice(changes=choice.changes).subject(topic.example, topic)
    else:
        bar = show_bar(choice, topic.example, topic.parameters, topic=topic)
        subject = choice.subject(topic.example, topic)
    if not fits_lesson(subject.graph):
        show_answers_alone(choice, subject, bar)
        return
    try:
        lesson = _lesson_json(key, subject)
    except ReplPathsError as error:
        show_failure(choice, subject, error)
        return
    if "words" not in topic.parameters:
        with bar:
            show_cutting(choice, subject)
    _offer_export(key, lambda: page(key, lesson, practice(key)))
    start = _old_place(choice, topic, subject)
    show_messages(choice)
    query = full_query(choice, subject)
    graph = choice.own.fingerprint if choice.own and not subject.is_example else subject.key
    mount_player(
        lesson,
        {
            "chosen": lambda picked: choice.change("chosen", tuple(sorted(map(int, picked["nodes"])))),
            "accepted": lambda changes: _accept(choice, subject, dict(changes)),
            "another": lambda _: _practise(choice, topic),
        },
        start=start,
        subject=repr((graph, subject.source, subject.target)),
        next=page_after(key),
        query=query and urlencode(query),
    )


def show_tour() -> None:
    """Always on the lessons' own examples, so it has no choices."""
    choice, lesson = open_page(tour.KEY), tour.tour_json()
    _offer_export(tour.KEY, lambda: page(tour.KEY, lesson))
    show_messages(choice)
    mount_player(lesson, subject=tour.KEY, next=page_after(tour.KEY), query="")


def _offer_export(key: str, html: Callable[[], str]) -> None:
    """Unseen. The player's menu and its Share dialog press it."""
    st.container(key="unseen").download_button(
        "Export",
        html,
        f"{key}.html",
        "text/html",
        key="export",
        on_click="ignore",
    )


def show_answers_alone(choice: Choice, subject: Subject, bar: Any) -> None:
    """For a graph that is too large for a lesson. Progress shows in the `bar`."""
    outcome = solved(choice, subject, bar)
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
        choice.messages.append(
            (
                "info",
                "This link is from an earlier version of the lesson, so it may open at a nearby step.",
            )
        )
    lesson = build(topic, subject.graph, subject.source, subject.target, subject.settings)
    st.session_state.old_place = links_version_1.frame_key(lesson, old[1], subject)
    return st.session_state.old_place


def _lesson_json(key: str, subject: Subject) -> str:
    """Lessons on samples are shared by all visitors. One on an own graph stays in its session."""
    if subject.is_example:
        return _shared(key, subject.key, subject.source, subject.target, repr(subject.settings), subject)
    if st.session_state.get("built_for") != (key, subject):
        st.session_state.built = _build(key, subject)
        st.session_state.built_for = key, subject
    return st.session_state.built


@st.cache_resource(max_entries=SHARED_LESSONS, show_spinner=False)
def _shared(key: str, example: str, source: str, target: str, settings: str, _subject: Subject) -> str:
    return _build(key, _subject)


def _build(key: str, subject: Subject) -> str:
    return to_json(build(TOPICS[key], subject.graph, subject.source, subject.target, subject.settings))
