"""What holds for every lesson: on any graph it builds, and the numbers in it are the graph's own."""

import json
import re
from dataclasses import replace
from itertools import combinations, pairwise

import networkx as nx
import pytest

from replpaths.errors import InputError, LimitError
from replpaths.lessons.course import TOPICS, build
from replpaths.lessons.given.examples import EXAMPLES, example
from replpaths.lessons.given.settings import Settings
from replpaths.lessons.trace.frames import to_json
from tests import brute
from tests.lessons.building import on_example

WITH_ANSWERS = "home", "splitting", "hitting_set", "compression", "sampled", "recursion"


def value(text):
    return None if text == "none" else float(text.replace("−", "-"))


def awkward_graph(seed):
    if seed % 4 == 0:
        return brute.long_detours(seed, kind=nx.Graph)
    if seed % 4 == 1:
        return brute.shifted(brute.random_graph(seed), seed)
    graph = brute.with_zero_cycles(brute.long_detours(seed, path_edges=1 + seed % 9), seed)
    return brute.with_twins(brute.shifted(graph, seed, seed % 3), seed)


def check_frames(lesson):
    arcs, keys = lesson.scene.arcs, {line.key for line in lesson.code}

    def length(walk):
        assert all(arcs[a][1] == arcs[b][0] for a, b in pairwise(walk))
        return sum(value(arcs[arc][2]) for arc in walk)

    for frame in lesson.frames:
        assert frame.line in keys | {""}
        assert not re.search(r"\b(inf|nan|None)\b|np\.", frame.caption)
        for link in frame.view.links:
            assert length(link.explain.arcs) == pytest.approx(value(link.label))
        for bar in frame.strip.bars:
            assert length(bar.cell.explain.arcs) == pytest.approx(value(bar.cell.text))
            assert not set(bar.cell.explain.arcs) & set(lesson.scene.path_arcs[bar.first : bar.last])
    assert json.loads(to_json(lesson))[-1]["key"] == lesson.key


@pytest.mark.parametrize("seed", range(16))
def test_every_lesson_is_right_on_awkward_graphs(seed):
    graph = awkward_graph(seed)
    settings = Settings(z=2 + seed % 3, sample_rate=seed % 5 / 4, seed=seed, epsilon=seed % 6 / 5)
    for key, topic in TOPICS.items():
        lesson = build(topic, graph, "s", "t", settings)
        check_frames(lesson)
        if key in WITH_ANSWERS:
            path = [list(graph)[node] for node in lesson.scene.path]
            last = next(frame.strip for frame in reversed(lesson.frames) if frame.strip.cells)
            assert [value(cell.text) for cell in last.cells] == brute.replacement_lengths(graph, path)
        if key == "compression":
            compared = [frame for frame in lesson.frames if frame.line == "compress"]
            assert compared and all(row[1].text == row[2].text for f in compared for row in f.tables[0].rows)


@pytest.mark.parametrize("key", ["hitting_set", "compression", "sampled", "recursion"])
def test_without_the_check_exactly_the_wrong_answers_are_marked(key):
    marked = 0
    for seed in range(2, 8):
        graph = awkward_graph(seed)
        lesson = build(TOPICS[key], graph, "s", "t", Settings(z=2, sample_rate=0.1, verify=False, epsilon=1))
        true = brute.replacement_lengths(graph, [list(graph)[node] for node in lesson.scene.path])
        cells = next(frame.strip.cells for frame in reversed(lesson.frames) if frame.strip.cells)
        assert [cell.tone == "bad" for cell in cells] == [
            value(c.text) != t for c, t in zip(cells, true, strict=True)
        ]
        if any(cell.tone == "bad" for cell in cells):
            marked += 1
            assert any(lit.role == "missed" for frame in lesson.frames for lit in frame.lit)
    assert marked


@pytest.mark.parametrize("key", list(TOPICS)[1:])
def test_each_lesson_has_a_lectures_pace_on_its_sample(key):
    frames = on_example(key).frames
    assert 12 <= sum(frame.depth == 0 for frame in frames) <= 40
    assert any(frame.question for frame in frames)
    off_path = len(example(TOPICS[key].example)) - len(on_example(key).scene.path)
    if "sample_rate" in TOPICS[key].parameters and key != "k_paths":
        assert 0 < max(len(frame.view.sampled) for frame in frames) < off_path


@pytest.mark.parametrize("key", ["splitting", "compression", "recursion"])
def test_every_best_length_has_its_bar(key):
    for frame in on_example(key).frames:
        drawn = {bar.cell.explain for bar in frame.strip.bars}
        assert {
            cell.explain for cell in frame.strip.cells if cell.explain and frame.strip.cells_label == "best"
        } <= drawn


def test_the_samples_show_what_they_promise():
    def tags(name):
        return {cell.tag for cell in on_example("recursion", name).frames[-1].strip.cells}

    assert {tag.split(" · ")[0] for tag in tags("five_kinds")} == {"short", "base", "left", "right", "across"}
    assert {tag.split(" · ")[1] for tag in tags("three_levels")} == {"0", "1", "2"}
    abilene = on_example("home", "abilene").frames[0]
    assert "4674" in abilene.caption
    assert [cell.text for cell in abilene.strip.cells] == ["5154", "5154", "5905", "6178", "5675"]
    assert "none" in [cell.text for cell in on_example("home", "bridge").frames[0].strip.cells]
    assert any("top call answered everything" in f.caption for f in on_example("recursion", "geant").frames)


def test_the_measured_miss_rate_is_the_true_one_and_under_its_bound():
    measured, bound, lemma = (
        dict(series.points) for series in on_example("hitting_set").frames[-1].plot.series
    )
    assert measured[3] == pytest.approx(1 - good_samples(3) / 84, abs=0.08)
    assert measured[0] == 1 and measured[9] == 0
    assert all(measured[size] <= bound[size] <= lemma[size] for size in measured)


def good_samples(size):
    """By brute force: the samples of five_kinds with no three nodes in a row left out of a long detour."""
    stretches = "bcd", "cde", "def", "ghi"
    return sum(all(set(B) & set(row) for row in stretches) for B in combinations("abcdefghi", size))


def test_the_sample_question_accepts_every_node_of_a_missed_stretch():
    lesson = on_example("hitting_set", chosen=(list(example("five_kinds")).index("b"),))
    question = next(frame.question for frame in lesson.frames if frame.question)
    assert sorted(lesson.scene.names[node] for node in question.accepted) == list("cdefghi")


def test_bad_requests_name_their_cause():
    with pytest.raises(InputError, match="same node"):
        build(TOPICS["home"], example("bridge"), "s", "s", Settings())
    with pytest.raises(InputError, match="z must be from 2 to 20"):
        replace(EXAMPLES["bridge"], z=1)
    with pytest.raises(LimitError, match="150 nodes"):
        build(TOPICS["home"], nx.path_graph(151), 0, 150, Settings())
