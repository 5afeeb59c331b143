"""The lessons from before and after the paper: their numbers and keys against brute force."""

import random
import re
from itertools import pairwise, permutations, product
from pathlib import Path

import networkx as nx
import pytest

import replpaths
from replpaths.applications.alignment import grid
from replpaths.cli import main
from replpaths.graph.network import to_network
from replpaths.lessons.setup.alignment_words import DEFAULT_WORDS
from replpaths.lessons.setup.examples import example, is_example
from replpaths.lessons.topics.related.hardness.three_parts import own_parts
from replpaths.ui.state.address import from_query, to_query
from replpaths.ui.state.choice import Choice
from tests import brute
from tests.lessons.building import RELATED, on_example, on_graph
from tests.lessons.ordinary import ordinary
from tests.lessons.test_course import check_frames
from tests.lessons.test_truth import Drawn, figures, number

FAMILIES = "ties", "negative", "zero_cycles", "parallel", "undirected"


def told(key, graph, **changes):
    """The lesson, and its frames by key."""
    lesson = on_graph(key, graph, ("s", "t"), **changes) if graph else on_example(key, **changes)
    check_frames(lesson)
    assert 6 <= len(lesson.frames) <= 16
    notes = [page for frame in lesson.frames for note in frame.notes for page in note.frames]
    return lesson, {frame.key: frame for frame in [*lesson.frames, *notes]}


def under(frame):
    return [None if cell.text in ("none", "∞", "?") else number(cell.text) for cell in frame.strip.cells]


def true_answers(drawn):
    return [drawn.replacement(link) for link in drawn.links]


def shown_distances(scene):
    return {node: number(text.split(": ")[1]) for node, text in enumerate(scene.labels[0]) if ": " in text}


@pytest.mark.parametrize("seed", range(24))
def test_two_trees_shows_true_distances_cuts_and_offers(seed):
    graph = brute.random_graph(seed, m=12, weights=(0, 1 + seed % 5), kind=nx.Graph)
    graph = brute.with_twins(graph, seed) if seed % 2 else brute.long_detours(seed, 5, 4, 4, nx.Graph)
    lesson, step = told("undirected", graph if seed % 3 else brute.random_graph(seed, kind=nx.Graph))
    drawn = Drawn(lesson.scene)
    s, t = drawn.P[0], drawn.P[-1]
    assert under(step["every-edge.verdict"]) == true_answers(drawn)
    for node, d in shown_distances(step["two-trees.tree-x"].inset).items():
        assert d == brute.distance(drawn.arcs, s, node)
    for node, d in shown_distances(step["two-trees.tree-y"].inset).items():
        assert d == brute.distance(drawn.arcs, node, t)
    if "one-edge.cross" not in step:
        assert set(true_answers(drawn)) == {None}
        return
    cross, offer = step["one-edge.cross"], step["one-edge.offer"]
    failed, ringed = drawn.arcs[cross.failed[0]][3], set(cross.marked)
    rest = [arc for arc in drawn.arcs if arc[3] != failed]
    crossing = {arc for arc in rest if arc[0] not in ringed and arc[1] in ringed}
    assert {drawn.arcs[arc] for arc in cross.lit[0].arcs} <= crossing
    assert figures("(?:we have|There are) # such", cross) == (len(crossing),)
    for node, d in shown_distances(cross.inset).items():  # the failure changes none of them
        assert d == (brute.distance(rest, node, t) if node in ringed else brute.distance(rest, s, node))
    route = offer.lit[0].arcs
    assert offer.question.accepted == (drawn.replacement(failed),) == figures("sum is #,", offer)
    assert drawn.length(route) == drawn.replacement(failed)
    assert failed not in {drawn.arcs[arc][3] for arc in route}
    if doubt := step.get("one-edge.why-doubt"):
        bad, good = doubt.lit[0].arcs, step["one-edge.why-kept"].lit[0].arcs
        start = drawn.nodes(good)[0]
        assert doubt.failed[0] in bad and failed not in {drawn.arcs[arc][3] for arc in good}
        assert drawn.nodes(bad)[:: len(bad)] == drawn.nodes(good)[:: len(good)] == [start, t]
        assert (
            brute.distance(drawn.arcs, start, drawn.nodes(good)[-1])
            <= drawn.length(good)
            <= drawn.length(bad)
        )


def test_of_a_large_tree_only_a_part_is_lit():
    lesson = on_graph("undirected", ordinary("roads_60"))
    check_frames(lesson)
    tree = next(frame for frame in lesson.frames if frame.line == "X")
    assert "only the part" in tree.caption and len(lesson.scene.path) <= len(tree.lit[0].arcs) < 30


def test_with_one_way_edges_the_offer_is_too_short_by_way_of_the_failed_edge():
    step = told("undirected", None)[1]
    why = step["its-place.one-way-why"]
    drawn, walk = Drawn(why.inset), why.lit[0].arcs
    assert len(why.inset.names) == 3 and why.failed[0] in walk
    assert figures("= #$", step["its-place.one-way-offer"]) == (drawn.length(walk),) == (5,)
    assert list(figures("= #$", step["its-place.one-way-true"])) == true_answers(drawn) == [6]


@pytest.mark.parametrize("seed", range(20))
def test_roditty_zwick_shows_true_counts_and_marks_its_misses(seed):
    graph = brute.long_detours(seed, 14, 5, 6, kind=(nx.DiGraph, nx.Graph)[seed % 2])
    nx.set_edge_attributes(graph, 1, "weight")
    Z, verify = 2 + seed % 3 // 2, seed % 4 > 0
    lesson, step = told("unweighted", graph, z=Z, sample_rate=seed % 3 / 8, verify=verify)
    drawn, counts = Drawn(lesson.scene), step["short-detours.counts"]
    off_path = [arc for arc in drawn.arcs if arc[3] not in drawn.links]
    sources = drawn.P[: -1 : 2 * Z]
    assert counts.marked == sources
    true = {}
    for (q, source), node in product(enumerate(sources), range(len(graph))):
        if (d := brute.distance(off_path, source, node)) is not None:
            true[node] = min(true.get(node, d + q * Z), d + q * Z)
    useful = {v for v in true if brute.distance(drawn.arcs, v, drawn.P[-1]) is not None}
    assert shown_distances(counts.inset) == {node: true[node] for node in useful}
    for q, j in enumerate(
        range(0, len(drawn.P) - 1, 2 * Z)
    ):  # a low count at the next Z nodes is the start's own
        for node in drawn.P[j + 1 : j + Z + 1]:
            assert true.get(node, 99) > q * Z + Z or true[node] == q * Z + brute.distance(
                off_path, drawn.P[j], node
            )
    asked = lesson.scene.names.index(re.findall("\u2068(.*?)\u2069", counts.question.frame.caption)[-1])
    assert counts.question.accepted == ((true[asked],) if asked in true else ())
    for frame in lesson.frames:
        for link, cell in zip(drawn.links, frame.strip.cells, strict=False):
            if cell.explain and frame.strip.cells_label == "best":
                assert drawn.length(cell.explain.arcs) == int(cell.text)
                assert link not in {drawn.arcs[arc][3] for arc in cell.explain.arcs}
    last = step["long-detours.verdict"]
    wrong = [a != b for a, b in zip(under(last), true_answers(drawn), strict=True)]
    assert wrong == [cell.tone == "bad" for cell in last.strip.cells] and not (verify and any(wrong))


@pytest.mark.parametrize(("family", "seed"), list(product(FAMILIES, range(4))))
def test_each_x_is_a_distance_in_the_drawn_graph_and_the_price(family, seed):
    lesson, step = told("reversed", brute.FAMILIES[family](seed))
    drawn, star = Drawn(lesson.scene), Drawn(step["turn-p-round.reverse"].inset)
    length = drawn.length(lesson.scene.path_arcs)
    assert under(step["every-edge.verdict"]) == true_answers(drawn)
    for p, (true, arc) in enumerate(zip(true_answers(drawn), lesson.scene.path_arcs, strict=True)):
        frame, (u, v, w, _) = step["every-edge.matrix"], drawn.arcs[arc]
        x = brute.distance(star.arcs, u, v)
        assert under(frame)[p] == x == (None if true is None else true - length + w)
        if x is not None:
            assert star.length(walk := frame.strip.cells[p].explain.arcs) == x
            assert star.nodes(walk)[:: len(walk)] == [u, v]

    if there := step.get("one-distance.there"):
        assert there.question.accepted == (brute.distance(star.arcs, *there.marked),)
        assert there.question.accepted == figures("x = #", step["one-distance.price"])
        answer = step["one-distance.answer"]
        assert figures("= #$", answer) == (drawn.replacement(drawn.arcs[answer.failed[0]][3]),)
        cycle = step["turn-p-round.why-no-cycle"]
        assert figures("= #$", cycle)[0] == star.length(cycle.lit[0].arcs * 2) / 2 >= 0


def triangles(arcs):
    """Each as (weight, its first node), by trying all triples."""
    weights = {(u, v): w for u, v, w, _ in sorted(arcs, key=lambda arc: -arc[2])}
    for a, b, c in permutations({node for pair in weights for node in pair}, 3):
        if {(a, b), (b, c), (c, a)} <= weights.keys():
            yield weights[a, b] + weights[b, c] + weights[c, a], a


@pytest.mark.parametrize(("family", "seed"), [(None, 0), *product(FAMILIES, range(3))])
def test_the_triangles_are_the_lightest_of_all_triples(family, seed):
    lesson, step = told("hardness", family and brute.FAMILIES[family](seed))
    parts, verdict = Drawn(step["triangles.start"].inset), step["find-them.verdict"]
    found = list(triangles(parts.arcs))
    lightest = [min((w for w, first in found if first == a), default=None) for a in parts.P]
    assert under(step["find-them.lightest"]) == lightest
    assert step["find-them.lightest"].question.accepted == (min(found)[0],)
    assert parts.length(verdict.lit[0].arcs) == min(found)[0]
    assert ("is a negative" in verdict.headline) == (min(found)[0] < 0)
    solved = step["find-them.solve"]
    assert under(solved) == true_answers(Drawn(solved.inset or lesson.scene))
    for key in "copy", "tolls-work":  # before and after the tolls
        frame = step[f"hide-them.{key}"]
        assert figures("= #$", frame) == (Drawn(frame.inset or lesson.scene).length(frame.lit[0].arcs),)
    for key, arc in ("leave", 0), ("return", -1):
        frame, arc = step[f"hide-them.{key}"], step["hide-them.copy"].lit[0].arcs[arc]
        before, tolls, K, after = figures(r": # \+ # · # = #$", frame)
        assert before == Drawn(step["hide-them.copy"].inset).arcs[arc][2]
        assert before + tolls * K == after == Drawn(frame.inset or lesson.scene).arcs[arc][2]
    if wide := step["hide-them.why-tolls"].lit:
        tolled = Drawn(solved.inset or lesson.scene)
        leave, *_, rejoin = (tolled.P.index(v) for v in tolled.nodes(wide[0].arcs) if v in tolled.P)
        assert rejoin > leave + 1 and tolled.length(wide[0].arcs) >= len(tolled.P) * K
    if "triangles.origin" in step:
        assert min(found)[0] == min(triangles(Drawn(lesson.scene).arcs))[0]
    elif not family:
        assert min(found)[0] < 0 and None in lightest and step["hide-them.why-tolls"].lit


@pytest.mark.parametrize("name", ["backwards", "towns", "karate", "roads_60"])
def test_only_three_triangles_and_two_more_edges_are_copied_from_a_graph(name):
    lesson = on_graph("hardness", ordinary(name))
    origin, start = lesson.frames[:2]
    given, copies = Drawn(lesson.scene), Drawn(start.inset)
    (table,) = origin.tables
    originals = [
        lesson.scene.labels[0].index(row[part].text[1:-1]) for part in (1, 2, 3) for row in table.rows
    ]
    assert len(copies.arcs) <= 11 and len(list(triangles(copies.arcs))) == 3 * 3  # each from every corner
    assert {(originals[u], originals[v], w) for u, v, w, _ in copies.arcs} <= {arc[:3] for arc in given.arcs}


def cheapest(first, second, banned=None):
    """The textbook table, without one step."""
    table = {(0, 0): 0}
    for i, j in list(product(range(len(first) + 1), range(len(second) + 1)))[1:]:
        steps = {(i - 1, j): 1, (i, j - 1): 1, (i - 1, j - 1): first[i - 1] != second[j - 1]}
        costs = [table[at] + cost for at, cost in steps.items() if at in table and (at, (i, j)) != banned]
        table[i, j] = min(costs, default=99)
    return table[len(first), len(second)]


def steps_of(aligned):
    cells = [(0, 0)]
    for a, b in aligned.columns:
        cells.append((cells[-1][0] + len(a), cells[-1][1] + len(b)))
    return list(pairwise(cells))


@pytest.mark.parametrize("seed", range(12))
def test_the_alignments_are_those_of_the_textbook_table(seed):
    rng = random.Random(seed)
    words = tuple("".join(rng.choices("ACG", k=rng.randint(1, 7) if seed else 10)) for _ in "ab")
    lesson, step = told("alignment", None, words=words)
    for aligned in (each for frame in lesson.frames for each in frame.figure.alignments):
        assert tuple(map("".join, zip(*aligned.columns, strict=True))) == words
        assert aligned.title.endswith(f"cost {sum(a != b for a, b in aligned.columns)}")
    (best,) = step["how-sure.verdict"].figure.alignments
    assert step["a-path-in-a-grid.best"].question.accepted == (cheapest(*words),)
    for p, banned in enumerate(steps_of(best)):
        frame, true = step.get(f"each-column.column-{p + 1}"), cheapest(*words, banned)
        assert int(best.under[p]) == true - cheapest(*words)
        if not frame:
            continue
        without = frame.figure.alignments[1]
        assert banned not in steps_of(without) and without.title.endswith(f"cost {true}")
        assert figures("costs #", frame) == (true,) == frame.question.accepted


def test_words_reach_the_library_the_command_and_links(tmp_path):
    assert replpaths.lesson("alignment", words=("kitten", " Sitting ")).result.length == 3
    assert main(["export", "--lesson", "alignment", "--words", "für", "fur", "-o", str(tmp_path / "a")]) == 0
    assert "FÜR against FUR" in (tmp_path / "a").read_text(encoding="utf-8")
    choice = Choice(changes={"words": ("FÜR", "FUR"), "taken": "two_way"})
    assert from_query(to_query(choice)).changes == choice.changes
    assert from_query({"words": "A-B"}).changes == {"words": ("A", "B")}


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (("", "A"), "first word is empty"),
        (("A", "B C"), "second word has a space"),
        (("A-C", "B"), "has '-' in it"),
        (("A" * 11, "B"), "11 letters"),
        ("AB", "two strings"),
        (("A", 1), "two strings"),
    ],
)
def test_bad_words_name_their_cause(words, cause):
    with pytest.raises(replpaths.InputError, match=cause):
        replpaths.lesson("alignment", words=words)


@pytest.mark.parametrize(
    ("key", "name", "why", "offered"),
    [
        ("undirected", "first_steps", "needs an undirected graph", ["taken", "graph"]),
        ("undirected", "negative_weights", "negative cycle", ["graph"]),
        ("unweighted", "first_steps", "same positive weight", ["taken", "graph"]),
        ("hardness", "first_steps", "a cycle of three edges", ["graph"]),
        ("alignment", "first_steps", "cannot use yours", ["graph"]),
    ],
)
def test_a_graph_that_does_not_suit_gets_a_reason_offers_and_the_sample(key, name, why, offered):
    first, *rest = on_example(key, name).frames
    assert why in first.caption and [offer.changes[0][0] for offer in first.offers] == offered
    assert rest[0].caption == on_example(key).frames[0].caption and all(frame.inset for frame in rest)
    assert replpaths.lesson(key, example(name)).result is None


@pytest.mark.parametrize("seed", range(4))
def test_the_offered_graph_is_the_nearest(seed):
    graph = brute.with_twins(brute.random_graph(seed, weights=(1, 6)), seed)
    names, arcs = list(graph), brute.arcs_of(graph)

    def edges(key, taken):
        lesson = told(key, graph, taken=taken)[0]
        assert not any(offer.changes[0][0] == "taken" for offer in lesson.frames[0].offers)
        return sorted((names[u], names[v], w) for u, v, w, _ in Drawn(lesson.scene).arcs)

    assert edges("unweighted", "unweighted") == sorted((u, v, 1) for u, v, _, _ in arcs)
    pairs = {pair for u, v, _, _ in arcs for pair in ((u, v), (v, u))}
    lightest = {(u, v, min(w for a, b, w, _ in arcs if {a, b} == {u, v})) for u, v in pairs}
    assert set(edges("undirected", "two_way")) == lightest


@pytest.mark.parametrize("key", RELATED)
def test_the_smallest_graphs_and_decimals_get_a_lesson(key):
    for kind, edges in product((nx.Graph, nx.MultiDiGraph), ("st", "st st", "sa at ts", "sa at sb bc ct")):
        check_frames(on_graph(key, kind([(u, v, {"weight": 0.25}) for u, v in edges.split()]), ("s", "t")))
    assert replpaths.lesson(key).result.replacements


def test_the_made_examples_are_what_their_lessons_make():
    assert is_example(to_network(own_parts().reduction().graph), "hidden_triangle")
    assert is_example(to_network(grid(*DEFAULT_WORDS)), "two_words")


def test_the_docs_have_the_courses_table():
    lines = (Path(__file__).parents[2] / "docs" / "paper.md").read_text(encoding="utf-8").splitlines()
    table = on_example("reversed").frames[-1].figure
    start = lines.index(f"| {' | '.join(table.columns)} |") + 2
    written = [line.replace("`", "") for line in lines[start : lines.index("", start)]]
    assert written == [f"| {' | '.join(row)} |" for row in table.rows]
