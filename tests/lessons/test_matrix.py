import random
import re

import networkx as nx
import numpy as np
import pytest

from replpaths.lessons.course import build
from replpaths.lessons.setup.examples import example
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.matrix import lesson as matrix
from replpaths.lessons.topics.matrix.digits import Code
from tests import brute


def lesson_on(G, seed=0):
    return build(matrix.TOPIC, G, "s", "t", Settings(seed=seed))


def plain(text):
    return re.sub("[\u2068\u2069●✗]", "", text).replace("−", "-")


def cells(lesson, title):
    """(from, to, cell) for each cell of the tables whose title starts like this."""
    tables = {table for frame in lesson.frames for table in frame.tables if table.title.startswith(title)}
    assert tables
    for table in tables:
        for heading, *row in table.rows:
            for column, cell in zip(table.columns[1:], row, strict=True):
                yield plain(heading.text), plain(column), cell


def value(cell):
    return None if "∞" in cell.text else brute.exact(float(plain(cell.text)))


def scaled(G, factor):
    G = G.copy()
    for *_, attributes in G.edges(data=True):
        attributes["weight"] = round(attributes["weight"] * factor, 2)
    return G


def beside_a_negative_cycle():
    G = nx.DiGraph()
    G.add_weighted_edges_from([("s", "t", 0), ("t", "x", 1), ("x", "y", -2), ("y", "x", 1)])
    return G


GRAPHS = {
    "sample": example("round_trip"),
    "undirected": brute.random_graph(1, kind=nx.Graph),
    "negative": brute.shifted(brute.with_zero_cycles(brute.random_graph(2), 2), 2),
    "parallel": brute.with_twins(brute.long_detours(3, 5, 3, 4), 3),
    "decimal": scaled(brute.random_graph(4), 1.37),
    "huge": scaled(brute.random_graph(5), 10**12),
    "one edge": beside_a_negative_cycle(),
}


@pytest.mark.parametrize("G", GRAPHS.values(), ids=GRAPHS)
def test_every_cell_is_the_length_of_the_walk_that_it_lights(G):
    lesson = lesson_on(G)
    names, arcs = lesson.scene.names, lesson.scene.arcs
    for u, v, cell in (*cells(lesson, "D"), *cells(lesson, "W ⋆ W")):
        if u != v and cell.explain and value(cell) is not None:
            tails, heads, weights, _ = zip(*(arcs[arc] for arc in cell.explain.arcs), strict=True)
            assert (names[tails[0]], names[heads[-1]], tails[1:]) == (u, v, heads[:-1])
            assert sum(brute.exact(float(plain(weight))) for weight in weights) == value(cell)


@pytest.mark.parametrize("G", GRAPHS.values(), ids=GRAPHS)
def test_the_last_table_holds_the_distances(G):
    arcs = brute.arcs_of(G)
    for u, v, cell in cells(lesson_on(G), "D: all distances"):
        assert value(cell) == brute.distance(arcs, u, v)


def test_a_query_is_marked_exactly_where_the_draw_left_it_too_long():
    G, unlucky = example("round_trip"), []
    arcs = brute.arcs_of(G)
    for seed in range(8):
        lesson = lesson_on(G, seed)
        wrong = []
        for u, v, cell in cells(lesson, "D ⋆ D"):
            wrong.append(value(cell) != brute.distance(arcs, u, v))
            assert ("✗" in cell.text) == wrong[-1]
        unlucky.append(any("missed some paths" in frame.headline for frame in lesson.frames))
        assert unlucky[-1] == any(wrong)
    assert set(unlucky) == {False, True}


def test_the_sample_gives_each_chapter_work():
    lesson = lesson_on(example("round_trip"))

    sizes = [len(frame.view.sampled) for frame in lesson.frames if frame.line == "shrink"]
    assert sizes[0] == 10 and sizes == sorted(set(sizes), reverse=True) and len(sizes) > 3
    assert any("D is not yet the table of distances" in frame.headline for frame in lesson.frames)
    # s → a → b twice, once by sums and once by digits, and then the query from s to t
    assert [frame.question.accepted for frame in lesson.frames if frame.question] == [(3,), (3,), (7,)]


@pytest.mark.parametrize("n", [3, 9, 10, 120])
def test_the_digits_count_the_sums_of_each_length(n):
    rng = random.Random(n)
    W = np.array([[rng.choice([-1, 2, 2, 2, 2, 2, 5, np.inf]) for _ in range(n)] for _ in range(n)])
    W[0], W[:, 1] = 2, 2  # n equal sums, the most that could carry
    code = Code.of(W)
    for i, j in (0, 1), (1, 2), (2, 0):
        sums = sorted(int(total) for total in W[i] + W[:, j] if total < np.inf)
        digits = code.digits(code.multiply(W[i], W[:, j]))
        assert [length for length, digit in digits.items() for _ in range(digit)] == sums


@pytest.mark.parametrize("G", GRAPHS.values(), ids=GRAPHS)
def test_each_sum_that_a_step_states_is_the_length_of_its_lit_path(G):
    lesson = lesson_on(G)
    stated = [
        (frame, re.search(r"(?:sum is|falls from \S+ to) (?:[^=,]*= )?(\S+),", frame.caption))
        for frame in lesson.frames
    ]
    assert sum(bool(found) for _, found in stated) >= 2
    for frame, found in stated:
        if found:
            weights = (lesson.scene.arcs[arc][2] for arc in frame.lit[0].arcs)
            assert sum(brute.exact(float(plain(w))) for w in weights) == brute.exact(float(plain(found[1])))
