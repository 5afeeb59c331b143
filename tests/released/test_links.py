"""Links that a release wrote, each with what it showed there."""

import json
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from replpaths.lessons.course import TOPICS, build
from replpaths.ui.state import links_version_1
from replpaths.ui.state.address import from_query

LINKS, LINKS_2 = (
    json.loads((Path(__file__).parent / f"links_{version}.json").read_text(encoding="utf-8"))
    for version in (1, 2)
)


def opened(link):
    topic = TOPICS[link["lesson"]]
    subject = from_query(dict(parse_qsl(link["query"] + "&step=1")), topic.key).subject(topic.example, topic)
    return subject, build(topic, subject.graph, subject.source, subject.target, subject.settings)


def name(link):
    return f"{link['lesson']}?{link['query'][:30]}"


@pytest.mark.parametrize("link", [link for link in LINKS if "chapters" in link], ids=name)
def test_each_step_of_version_1_on_a_lessons_own_example_opens_in_its_chapter(link):
    subject, lesson = opened(link)
    assert links_version_1.on_own_example(lesson.key, subject)
    chapter_of = {frame.key: frame.chapter for frame in lesson.frames}
    chapters = [chapter for chapter, steps in link["chapters"] for _ in range(steps)]
    assert [
        chapter_of[links_version_1.frame_key(lesson, step, subject)] for step in range(len(chapters))
    ] == chapters


@pytest.mark.parametrize("link", [link for link in LINKS + LINKS_2 if link["lesson"] != "tour"], ids=name)
def test_a_link_keeps_its_graph_ends_sample_and_answers(link):
    _, lesson = opened(link)
    names = lesson.scene.names
    assert (len(names), [names[node] for node in lesson.scene.path]) == (link["nodes"], link["path"])
    assert (lesson.answers and [row[1].text for row in lesson.answers.rows]) == link["answers"]
    if "B" in link:
        own = (frame for frame in lesson.frames if not frame.inset)
        drawn = next((frame.view.sampled for frame in own if frame.view.sampled), ())
        assert sorted(names[node] for node in drawn) == link["B"]
