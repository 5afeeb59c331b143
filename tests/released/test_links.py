"""Links that a release wrote, each with what it showed there."""

import json
from functools import cache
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
# The chapters that now hold what one of version 1 was about.
RENAMED = {
    ("buckets", "Figure"): ["One piece's graph"],
    ("buckets", "Other pieces"): ["The other pieces"],
    ("buckets", "Best for each edge"): ["The answers and the cost"],
    ("matrix", "Distance product"): ["The distance product"],
    ("matrix", "Ordinary product"): ["The fast product"],
    ("matrix", "Yuster–Zwick"): ["One search"],
    ("matrix", "Bridging sets"): ["All pairs"],
    ("k_paths", "Second shortest"): ["The second shortest path", "Families of paths"],
    ("k_paths", "Families"): ["Families of paths"],
    ("k_paths", "Result"): ["The result"],
    ("prices", "Why bid the truth"): ["Why owners tell the truth"],
    ("splitting", "Split"): ["The split"],
    ("splitting", "Detours"): ["The table"],
    ("splitting", "Best for each edge"): ["The best for each edge"],
    ("hitting_set", "Lemma"): ["How large a sample?"],
    ("compression", "Set-up"): ["Where we are"],
    ("compression", "Bucket"): ["One bucket", "Folding", "Four kinds of detour"],
    ("compression", "Answers"): ["All the buckets"],
    ("sampled", "Sample"): ["One run"],
    ("sampled", "Bucket"): ["One run"],
    ("sampled", "Best for each edge"): ["One run"],
    ("sampled", "Towards recursion"): ["The best choice"],
    ("recursion", "Start"): ["The idea"],
    ("recursion", "Top call"): ["The top call"],
    ("recursion", "Bucket"): ["The top call", "Down the levels"],
    ("recursion", "Best for each edge"): ["All the calls"],
}


@cache
def opened(key, query):
    topic = TOPICS[key]
    subject = from_query(dict(parse_qsl(query + "&step=1")), topic.key).subject(topic.example, topic)
    return subject, build(topic, subject.graph, subject.source, subject.target, subject.settings)


def name(link):
    return f"{link['lesson']}?{link['query'][:30]}"


@pytest.mark.parametrize("link", [link for link in LINKS if "chapters" in link], ids=name)
def test_each_step_of_version_1_on_a_lessons_own_example_opens_in_its_chapter(link):
    subject, lesson = opened(link["lesson"], link["query"])
    assert links_version_1.on_own_example(lesson.key, subject)
    chapters = [chapter for chapter, steps in link["chapters"] for _ in range(steps)]
    now = {frame.key: frame.chapter for frame in lesson.frames}
    for step, chapter in enumerate(chapters):
        renamed = RENAMED.get((lesson.key, chapter.rstrip(" 123")), [chapter])
        assert now[links_version_1.frame_key(lesson, step, subject)] in renamed


@pytest.mark.parametrize("link", [link for link in LINKS + LINKS_2 if link["lesson"] != "tour"], ids=name)
def test_a_link_keeps_its_graph_ends_sample_and_answers(link):
    _, lesson = opened(link["lesson"], link["query"])
    names = lesson.scene.names
    assert (len(names), [names[node] for node in lesson.scene.path]) == (link["nodes"], link["path"])
    assert (lesson.answers and [row[1].text for row in lesson.answers.rows]) == link["answers"]
    if "B" in link:
        own = (frame for frame in lesson.frames if not frame.inset)
        first = next((frame for frame in own if frame.view.sampled), lesson.frames[0])
        added = {node for note in first.notes for node in note.frames[0].view.added}
        assert sorted(names[node] for node in set(first.view.sampled) - added) == link["B"]
