import re
from itertools import pairwise

import pytest

from replpaths.lessons.course import TOPICS, build
from replpaths.lessons.setup.settings import Settings
from tests import brute
from tests.lessons.building import on_example, step_named


def ends(scene, arcs):
    return [tuple(scene.names[node] for node in scene.arcs[arc][:2]) for arc in arcs]


def test_figure_2_shows_what_its_caption_states():
    lesson = on_example("buckets")
    scene = lesson.scene
    frames = [frame for frame in lesson.frames if frame.key.startswith(("figure-2", "its-paths"))]
    removed = [ends(scene, frame.lit[0].arcs) for frame in frames if frame.line in ("enter", "leave")]
    assert removed == [[("y", "v2")], [("v5", "y")]]
    assert [scene.names[scene.path[stop]] for stop in frames[-1].view.split] == ["v3", "v4"]
    cells = [cell for row in frames[-1].tables[0].rows for cell in row if cell.explain]
    paths = [ends(scene, cell.explain.arcs) for cell in cells]
    assert [" ".join([path[0][0], *(head for _, head in path)]) for path in paths] == [
        "s v2 x v3",
        "s v2 x y z v5 t",
        "v4 y z v5 t",
    ]
    assert "3 candidates" in frames[-1].headline


def piece_arcs(G, P, x, y):
    """G(P′) from the paper's words. An out-copy is a pair."""
    off = brute.arcs_of(G)
    sides = []
    for p, edge in enumerate(pairwise(P)):
        lightest = min((arc for arc in off if arc[:2] == edge), key=lambda arc: arc[2])
        off = brute.without(off, *edge)
        sides += [] if x <= p < y else [lightest]
    kept = [arc for arc in off if arc[1] not in P[: x + 1] and arc[0] not in P[y:]]
    return [((u, "out") if u in P[x + 1 : y] else u, *rest) for u, *rest in kept] + sides


@pytest.mark.parametrize("family", brute.FAMILIES)
@pytest.mark.parametrize("z", [2, 3, 20])
def test_every_distance_and_answer_is_the_true_one(family, z):
    G = brute.FAMILIES[family](z)
    lesson = build(TOPICS["buckets"], G, "s", "t", Settings(z=z))
    P = [lesson.scene.names[node] for node in lesson.scene.path]
    piece_of = [cell.text for cell in lesson.frames[step_named(lesson, "pieces.pieces")].strip.cells]
    seen = set()
    for frame in lesson.frames:
        if named := re.match(r"(?:.*\. )?(?:Take p|P)iece (\d+)", f"{frame.headline}. {frame.caption}"):
            x = piece_of.index(named[1])
            y = x + piece_of.count(named[1])
            arcs = piece_arcs(G, P, x, y)
            assert y - x <= z
        if frame.line == "distances":
            across = brute.distance(arcs, "s", "t")
            assert frame.question.accepted == (() if across is None else (across,))
            assert frame.question.none_is_right == (across is None)
        if frame.line in ("distances", "candidates"):
            seen.add(piece_of[x])
            check_distances(frame.tables[0], arcs, P)
        if frame.line == "candidates" and frame.proof:
            assert frame.proof[0].endswith(f" {frame.strip.bars[0].cell.text}")
    assert len(seen) == min(4, len(set(piece_of)))
    shown = [cell.text.replace("−", "-") for cell in lesson.frames[step_named(lesson, "answers")].strip.cells]
    assert shown == ["none" if d is None else str(d) for d in brute.replacement_lengths(G, P)]


def check_distances(table, arcs, P):
    for heading, *row in table.rows:
        for column, cell in zip(table.columns[1:], row, strict=True):
            u, v = heading.text[1:-1], column[1:-1]
            if P.index(u) < P.index(v):
                true = brute.distance(arcs, u if u == "s" else (u, "out"), v)
                assert cell.text.replace("−", "-") == ("∞" if true is None else str(true))
