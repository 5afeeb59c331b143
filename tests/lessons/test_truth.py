"""Captions' claims and questions' keys, against brute force on graphs with ties and negative weights."""

import re
from functools import cache
from itertools import pairwise

import pytest

from replpaths.lessons.course import TOPICS, build
from replpaths.lessons.setup.settings import Settings
from tests import brute

CASES = [
    (family, seed)
    for family in ("ties", "negative", "zero_cycles", "parallel", "undirected")
    for seed in range(5)
]
INF = float("inf")


def number(text):
    return int(text.replace("−", "-"))


def figures(pattern, frame):
    return tuple(map(number, re.search(pattern.replace("#", "(−?\\d+)"), frame.caption).groups()))


@cache
def frames_of(key):
    """Each frame of the lesson on every case, with the graph that it is drawn on and the settings."""
    found = []
    for family, seed in CASES:
        settings = Settings(
            z=2 + seed % 2, short=("edges", "length")[seed % 3 == 2], seed=seed, verify=seed != 1
        )
        lesson = build(TOPICS[key], brute.FAMILIES[family](seed), "s", "t", settings)
        found += [(frame, Drawn(frame.inset or lesson.scene), settings) for frame in lesson.frames]
    return found


def named(key, name):
    found = [item for item in frames_of(key) if re.search(rf"\.{name}(~\d+)?$", item[0].key)]
    assert any(not frame.inset for frame, _, _ in found)
    return found


class Drawn:
    """A scene, with brute force on it."""

    def __init__(self, scene):
        self.scene, self.P = scene, scene.path
        self.arcs = [(u, v, number(w), link) for u, v, w, link in scene.arcs]
        self.links = [self.arcs[arc][3] for arc in scene.path_arcs]

    def length(self, walk):
        assert all(self.arcs[a][1] == self.arcs[b][0] for a, b in pairwise(walk))
        return sum(self.arcs[arc][2] for arc in walk)

    def nodes(self, walk):
        return [self.arcs[walk[0]][0], *(self.arcs[arc][1] for arc in walk)]

    def replacement(self, link):
        return brute.distance([arc for arc in self.arcs if arc[3] != link], self.P[0], self.P[-1])

    def detour(self, u, v, most_edges=None):
        """The least length from u to v that keeps off P, with at most so many edges."""
        label = {u: 0}
        off_path = [arc for arc in self.arcs if arc[3] not in self.links]
        arcs = [
            (a, b, w)
            for a, b, w, _ in off_path
            if (a == u or a not in self.P) and (b == v or b not in self.P)
        ]
        for _ in range(most_edges or len(self.scene.names)):
            before = dict(label)
            for a, b, w in arcs:
                if a in before:
                    label[b] = min(label.get(b, INF), before[a] + w)
            if label == before:
                break
        return label.get(v, INF)


@pytest.mark.parametrize(
    ("key", "name"), [("splitting", "why-one-detour"), ("compression", "why-no-way-back")]
)
def test_a_straightened_route_is_a_best_one_and_no_longer(key, name):
    for (before, G, _), (after, _, _) in zip(
        named(key, name), named(key, f"{name}-straightened"), strict=True
    ):
        crooked, straight, link = before.lit[0].arcs, after.lit[0].arcs, G.arcs[before.failed[0]][3]
        for route, frame in (crooked, before), (straight, after):
            assert (G.length(route),) == figures("has length #", frame)
            assert (G.nodes(route)[0], G.nodes(route)[-1]) == (G.P[0], G.P[-1])
            assert link not in {G.arcs[arc][3] for arc in route}
        assert G.replacement(link) == G.length(straight) <= G.length(crooked) and crooked != straight


def test_the_search_that_slips_through_is_a_shortest_one():
    for frame, G, _ in named("splitting", "why-split"):
        nodes = G.nodes(frame.lit[0].arcs)
        assert frame.marked[0] in set(nodes[1:-1]) & set(G.P)
        off_path = [arc for arc in G.arcs if arc[3] not in G.links]
        assert G.length(frame.lit[0].arcs) == brute.distance(off_path, nodes[0], nodes[-1])


@pytest.mark.parametrize("key", ["hitting_set", "recursion"])
def test_the_sampling_question_is_marked_on_the_detour_that_it_asks_about(key):
    verdicts = set()
    for frame, G, settings in frames_of(key):
        if not frame.question or frame.question.kind != "node":
            continue
        asked, pieces = frame.question.frame, [[]]
        for arc in asked.lit[0].arcs:
            pieces[-1].append(arc)
            pieces += [[]] * (G.arcs[arc][1] in asked.view.sampled)
        if settings.short == "edges":
            too_long = [piece for piece in pieces if len(piece) > figures("Z = #", asked)[0]]
        else:
            too_long = [piece for piece in pieces if abs(G.length(piece)) > figures("= #, sign", asked)[0]]
        assert set(frame.question.accepted) == {node for piece in too_long for node in G.nodes(piece)[1:-1]}
        assert frame.question.none_is_right == (not too_long)
        verdicts.add(not too_long)
    assert verdicts == {True, False}


@pytest.mark.parametrize("key", ["hitting_set", "compression", "recursion"])
def test_a_missed_piece_is_on_a_best_detour_and_has_no_sampled_node(key):
    for frame, G, settings in named(key, "miss"):
        detour, piece = (lit.arcs for lit in frame.lit)
        assert G.length(detour) == G.detour(G.nodes(detour)[0], G.nodes(detour)[-1])
        assert set(G.nodes(piece)[1:-1]).isdisjoint(frame.view.sampled)
        if settings.short == "edges":
            assert figures("has # edges", frame)[0] == len(piece) > settings.z
        else:
            length, limit = figures("length #, beyond #", frame)
            assert length == G.length(piece) and abs(length) > abs(limit)


def test_long_means_that_no_short_detour_is_as_good():
    for frame, G, settings in named("hitting_set", "long"):
        if settings.short == "edges":
            pairs = [(u, v) for i, u in enumerate(G.P) for v in G.P[i + 1 :]]
            long = [pair for pair in pairs if G.detour(*pair, settings.z) > G.detour(*pair)]
            nodes = G.nodes(frame.lit[0].arcs)
            assert (len(long),) == figures("For # pair", frame) and (nodes[0], nodes[-1]) in long


def test_a_lesson_is_called_idle_just_if_short_detours_answer_every_edge():
    seen = set()
    for family, seed in CASES:
        lesson = build(TOPICS["hitting_set"], brute.FAMILIES[family](seed), "s", "t", Settings(z=4))
        G, P = Drawn(lesson.scene), lesson.scene.path
        along = [G.length(lesson.scene.path_arcs[:i]) for i in range(len(P))]
        routes = {
            (i, j): along[i] + G.detour(P[i], P[j], 4) + along[-1] - along[j]
            for j in range(len(P))
            for i in range(j)
        }
        short = [min(d for (i, j), d in routes.items() if i <= p < j) for p in range(len(P) - 1)]
        idle = [None if d == INF else d for d in short] == [G.replacement(link) for link in G.links]
        assert lesson.frames[0].key.endswith(".idle") == idle
        seen.add(idle)
    assert seen == {True, False}


def test_the_key_to_a_folded_weight_is_the_best_way_in_the_picture_that_it_is_asked_on():
    asked = [
        frame.question
        for frame, _, _ in frames_of("compression")
        if frame.question and frame.question.kind == "number"
    ]
    assert len(asked) > 10
    for question in asked:
        arcs = [(edge.tail, edge.head, number(edge.label), 0) for edge in question.frame.lit_edges]
        assert question.accepted == (brute.distance(arcs, *question.frame.marked),)


def test_a_buckets_candidate_uses_the_edge_that_it_must_not_answer():
    for frame, G, _ in named("compression", "why-only-the-bucket"):
        (bar,) = [bar for bar in frame.strip.bars if bar.cell.tone == "new"] or [None]
        edge = G.scene.path_arcs.index(frame.failed[0])
        assert frame.failed[0] in frame.lit[0].arcs
        assert bar is None or not bar.first <= edge < bar.last


def test_a_shortcut_is_beyond_the_old_bound_and_within_the_new():
    for frame, G, _ in named("recursion", "why-n-grows"):
        old, Z, new = figures(r"grows to #·# = #", frame)
        assert old < abs(G.length(frame.lit_edges[0].explain.arcs)) <= new == old * Z


def test_the_route_that_entered_twice_has_two_bars():
    for frame, _, _ in named("recursion", "why-twice"):
        lit = [bar.cell.explain.arcs for bar in frame.strip.bars if bar.cell.tone == "new"]
        assert len(lit) >= 2 and set(lit) == {frame.lit[0].arcs}


@pytest.mark.parametrize("key", ["splitting", "recursion"])
def test_a_route_question_accepts_just_the_best_routes(key):
    for frame, G, _ in frames_of(key):
        if frame.question and frame.question.kind == "route":
            losses, link = frame.question.losses, G.arcs[frame.question.frame.failed[0]][3]
            assert G.length(frame.question.answer.arcs) == G.replacement(link)
            free = [(u, v, -w, 0) for (u, v, w, _), loss in zip(G.arcs, losses, strict=True) if loss == ""]
            assert -brute.distance(free, G.P[0], G.P[-1]) == G.replacement(
                link
            )  # the longest that is accepted


@pytest.mark.parametrize("key", ["splitting", "hitting_set", "compression", "recursion"])
def test_every_reason_is_shown_on_every_graph_that_gives_the_lesson_work(key):
    reasons = {}
    for frame, _, _ in frames_of(key):
        name = frame.key.partition(".")[2]
        if name.startswith("why"):
            reasons[name] = reasons.get(name, 0) + 1
    assert len(reasons) >= 3 and min(reasons.values()) >= len(CASES) - 8
