"""Links that a release wrote, each with what it showed there."""

import json
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from replpaths.lessons.course import TOPICS, build
from replpaths.ui.address import from_query

LINKS = json.loads((Path(__file__).parent / "links_1.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("link", LINKS, ids=lambda link: f"{link['lesson']}?{link['query'][:30]}")
def test_a_link_of_version_1_keeps_its_graph_ends_sample_and_answers(link):
    topic = TOPICS[link["lesson"]]
    subject = from_query(dict(parse_qsl(link["query"] + "&step=1"))).subject(topic.example)
    lesson = build(topic, subject.graph, subject.source, subject.target, subject.settings)
    names = lesson.scene.names
    assert (len(names), [names[node] for node in lesson.scene.path]) == (link["nodes"], link["path"])
    assert (lesson.answers and [row[1].text for row in lesson.answers.rows]) == link["answers"]
    if "B" in link:
        drawn = next((frame.view.sampled for frame in lesson.frames if frame.view.sampled), ())
        assert sorted(names[node] for node in drawn) == link["B"]
