import re

import networkx as nx
import pytest

from replpaths.lessons.course import TOPICS, build
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.k_paths.lesson import SMALL_GRAPH
from tests import brute
from tests.lessons.building import on_example


def lesson_on(G, **settings):
    return build(TOPICS["k_paths"], G, "s", "t", Settings(**settings))


def value(text):
    return float(text.replace("−", "-"))


def every_path(scene, arcs=()):
    """(length, arcs) of each simple path from s to t."""
    visited = [scene.path[0], *(scene.arcs[arc][1] for arc in arcs)]
    if visited[-1] == scene.path[-1]:
        yield sum(value(scene.arcs[arc][2]) for arc in arcs), arcs
        return
    for arc, (tail, head, _, _) in enumerate(scene.arcs):
        if tail == visited[-1] and head not in visited:
            yield from every_path(scene, (*arcs, arc))


def members(scene, frame, paths):
    """The paths that fit a family's picture: they leave the lit path at a ringed node, by no crossed arc."""
    best, *crossed = (lit.arcs for lit in frame.lit)
    for length, arcs in paths:
        fork = next((a for a, b in zip(arcs, best, strict=False) if a != b), None)
        if fork is not None and scene.arcs[fork][0] in frame.marked and not any(fork in c for c in crossed):
            yield length, arcs


@pytest.mark.parametrize("family", brute.FAMILIES)
@pytest.mark.parametrize("k", [1, 4, 12])
def test_paths_and_families_equal_full_enumeration(family, k):
    G = brute.FAMILIES[family](k)
    lesson = lesson_on(G, k=k)
    paths = list(every_path(lesson.scene))
    listed = [(value(row[2].text), row[2].explain.arcs) for row in lesson.frames[-1].tables[0].rows]
    assert [length for length, _ in listed] == [length for length, _ in brute.simple_paths(G, "s", "t")[:k]]
    assert len(set(listed)) == len(listed)
    assert set(listed) <= set(paths)
    calls = [i for i, frame in enumerate(lesson.frames) if frame.line == "call"]
    assert min(1, k - 1) <= len(calls) < 3 * k
    for i in calls:
        best = min(
            (length for length, _ in members(lesson.scene, lesson.frames[i].question.frame, paths)),
            default=None,
        )
        question, headline = lesson.frames[i].question, lesson.frames[i].headline
        assert question.accepted == (() if best is None else (best,))
        assert question.none_is_right == (best is None)
        assert list(map(value, re.findall(r"has length (\S+)", headline))) == list(question.accepted)
        assert best is None or (best, lesson.frames[i].lit[0].arcs) in paths


def test_the_sample_splits_a_family_three_ways():
    (table,) = [frame.tables for frame in on_example("k_paths").frames if frame.line == "split"][-1]
    assert [row[1].text.split()[0] for row in table.rows] == ["before", "after", "at"]


def test_parallel_edges_are_distinct_paths_and_the_paths_can_run_out():
    G = nx.MultiDiGraph([("s", "t", {"weight": weight}) for weight in (0.1, 0.1, 0.3)])
    frames = lesson_on(G, k=5).frames
    assert all("parallel" in frame.caption for frame in frames if frame.line == "take")
    assert frames[-2].headline == "This graph has only 3 simple paths"
    assert [row[2].text for row in frames[-2].tables[0].rows] == ["0.1", "0.1", "0.3"]


@pytest.mark.parametrize("longest", [5, 25])
def test_an_unchecked_sample_from_another_lesson_does_no_harm(longest):
    G = brute.long_detours(3, longest=longest)
    assert (len(G) > SMALL_GRAPH) == (longest > 5)
    rows = lesson_on(G, z=2, sample_rate=0.0, verify=False).frames[-1].tables[0].rows
    assert [value(row[2].text) for row in rows] == [d for d, _ in brute.simple_paths(G, "s", "t")[:4]]
