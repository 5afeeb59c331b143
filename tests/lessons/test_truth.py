"""Captions' claims and questions' keys, against brute force on graphs with ties and negative weights."""

import math
import re
from dataclasses import replace
from functools import cache
from itertools import pairwise

import pytest

from replpaths.lessons.course import TOPICS, build
from replpaths.lessons.setup.settings import Settings
from tests import brute
from tests.lessons.building import every_frame, with_few_draws

CASES = [
    (family, seed)
    for family in ("ties", "negative", "zero_cycles", "parallel", "undirected")
    for seed in range(5)
]
INF = float("inf")


def number(text):
    return int(text.replace("−", "-"))


def words_of(frame):
    return " ".join([frame.headline, frame.caption, *frame.proof[frame.proved_before :]])


def figures(pattern, frame):
    return tuple(map(number, re.search(pattern.replace("#", "(−?\\d+)"), words_of(frame)).groups()))


@cache
def frames_of(key):
    """Each frame of the lesson on every case, with the graph that it is drawn on and the settings."""
    found = []
    for family, seed in CASES:
        settings = Settings(
            z=2 + seed % 2, short=("edges", "length")[seed % 3 == 2], seed=seed, verify=seed != 1
        )
        with with_few_draws():
            lesson = build(TOPICS[key], brute.FAMILIES[family](seed), "s", "t", settings)
        found += [(frame, Drawn(frame.inset or lesson.scene), settings) for frame in every_frame(lesson)]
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
            assert (G.length(route),) == figures(": #$", frame)
            assert (G.nodes(route)[0], G.nodes(route)[-1]) == (G.P[0], G.P[-1])
            assert link not in {G.arcs[arc][3] for arc in route}
        assert G.replacement(link) == G.length(straight) < G.length(crooked)


def test_the_three_parts_add_up_to_the_replacement():
    for frame, G, _ in named("splitting", "suffix"):
        route, parts = frame.lit[0].arcs, [number(part) for part in re.findall(r"−?\d+", frame.proof[-1])]
        on_P = [arc in G.scene.path_arcs for arc in route]
        leave, rejoin = on_P.index(False), len(route) - on_P[::-1].index(False)
        lengths = [G.length(part) for part in (route[:leave], route[leave:rejoin], route[rejoin:])]
        assert parts == [*lengths, G.replacement(G.arcs[frame.failed[0]][3])]
        assert set(G.nodes(route[leave:rejoin])[1:-1]).isdisjoint(G.P)


def test_the_table_of_detours_has_the_best_ones():
    for frame, G, _ in named("splitting", "distances"):
        (table,), node = frame.tables, {f"\u2068{name}\u2069": v for v, name in enumerate(G.scene.names)}
        for start, *cells in table.rows:
            for end, cell in zip(table.columns[1:], cells, strict=True):
                best = G.detour(node[start.text], node[end])
                assert not cell.text or (INF if cell.text == "∞" else number(cell.text)) == best


def test_the_path_through_a_node_of_p_is_two_detours_and_the_notes_example_is_strictly_shorter():
    for frame, G, _ in named("splitting", "why-split"):
        if frame.lit:
            nodes = G.nodes(frame.lit[0].arcs)
            assert set(frame.marked) == set(nodes[1:-1]) & set(G.P) and G.length(frame.lit[0].arcs) < INF
        slipping, real = frame.notes[0].frames
        small = Drawn(real.inset)
        off_path = [arc for arc in small.arcs if arc[3] not in small.links]
        ends = small.P[0], small.P[-1]
        assert figures("jump from # to #", real) == (brute.distance(off_path, *ends), small.detour(*ends))
        assert small.length(slipping.lit[0].arcs) < small.length(real.lit[0].arcs)


def test_the_product_by_hand_is_the_best_over_routes_of_so_many_edges():
    for name, most in ("by-hand", 2), ("doubling", 4):
        figure = named("hitting_set", name)[0][0].figure
        arcs, best = [(u, v, int(w)) for u, v, w in figure.edges], {(v, v): 0 for v in range(4)}
        for _ in range(most):
            for (start, end), length in list(best.items()):
                for u, v, w in arcs:
                    best[start, v] = min(best.get((start, v), INF), length + w if u == end else INF)
        written = [[str(best[i, j]).replace("inf", "∞") for j in range(4)] for i in range(4)]
        assert [list(row) for row in figure.matrices[-1].entries] == written
    total = named("hitting_set", "digits-added")[0][0].tables[0].rows[-1]
    assert [cell.text for cell in total[1:]] == ["101000", "3"] and written[0][3] == "3"


def test_the_picture_of_picks_is_counted_rightly():
    frame = named("hitting_set", "all-stretches")[0][0]
    picks = frame.figure
    missed = [row for row in range(picks.rows) if all(node // picks.columns != row for node in picks.picked)]
    assert missed == [row for row, (hit, _) in enumerate(picks.stretches) if not hit]
    assert figures("miss # of the #", frame) == (len(missed), picks.rows) and missed
    assert len(named("hitting_set", "enough-picks")[0][0].figure.picked) == math.ceil(4 * 15 * math.log(450))


@pytest.mark.parametrize("key", ["hitting_set"])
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
            too_long = [
                piece for piece in pieces if abs(G.length(piece)) > figures("at most #, ignoring", asked)[0]
            ]
        assert set(frame.question.accepted) == {node for piece in too_long for node in G.nodes(piece)[1:-1]}
        assert frame.question.none_is_right == (not too_long)
        verdicts.add(not too_long)
    assert verdicts == {True, False}


@pytest.mark.parametrize(
    ("key", "name"), [("hitting_set", "miss"), ("compression", "lost"), ("recursion", "lost")]
)
def test_a_missed_piece_is_on_a_best_detour_and_has_no_sampled_node(key, name):
    for frame, G, settings in named(key, name):
        detour, piece = (lit.arcs for lit in frame.lit)
        assert G.length(detour) == G.detour(G.nodes(detour)[0], G.nodes(detour)[-1])
        assert set(G.nodes(piece)[1:-1]).isdisjoint(frame.view.sampled) and len(piece) > settings.z
        if name == "miss" and settings.short == "edges":
            assert figures("takes # edges", frame)[0] == len(piece)
        elif name == "miss":
            length, limit = figures("a length of # .* lengths up to #", frame)
            assert length == G.length(piece) and abs(length) > limit


def test_long_means_that_no_short_detour_is_as_good():
    for frame, G, settings in named("hitting_set", "long"):
        nodes, (short, best) = G.nodes(frame.lit[0].arcs), (row[1].text for row in frame.tables[0].rows)
        assert number(best) == G.length(frame.lit[0].arcs) == G.detour(nodes[0], nodes[-1])
        if settings.short == "edges":
            assert (
                (INF if short == "none" else number(short))
                == G.detour(nodes[0], nodes[-1], settings.z)
                > number(best)
            )


def test_the_followed_detour_keeps_its_length_and_is_a_best_way_round():
    followed, detour = 0, ()
    for frame, G, settings in frames_of("recursion"):
        if frame.key == "start.idea":
            detour = frame.lit[0].arcs if frame.lit else ()
            followed += bool(detour)
        elif detour and re.fullmatch(r"top-call\.keep|down\.(level-.|keep-.|found)", frame.key):
            assert sum(number(edge.label) for edge in frame.lit_edges) == G.length(detour)
        if frame.key == "down.found" and settings.verify:
            (bar,) = frame.strip.bars
            assert figures("= #$", frame)[0] in {
                G.replacement(link) for link in G.links[bar.first : bar.last]
            }
    assert followed > 5


def test_a_distance_that_a_search_reads_is_the_smallest_sum_and_the_lit_paths_length():
    read = [frame for frame, _, _ in named("recursion", "reading-d") if frame.tables]
    for frame in read:
        sums = [INF if row[3].text == "∞" else number(row[3].text) for row in frame.tables[0].rows]
        assert sums[0] == min(sums) == sum(number(edge.label) for edge in frame.lit_edges)
    assert len(read) > 5


def test_a_lesson_is_called_idle_just_if_short_detours_answer_every_edge():
    seen = set()
    for family, seed in CASES:
        opening = replace(TOPICS["hitting_set"], tell=lambda *_: None)
        lesson = build(opening, brute.FAMILIES[family](seed), "s", "t", Settings(z=4))
        G, P = Drawn(lesson.scene), lesson.scene.path
        along = [G.length(lesson.scene.path_arcs[:i]) for i in range(len(P))]
        routes = {
            (i, j): along[i] + G.detour(P[i], P[j], 4) + along[-1] - along[j]
            for j in range(len(P))
            for i in range(j)
        }
        short = [min(d for (i, j), d in routes.items() if i <= p < j) for p in range(len(P) - 1)]
        idle = [None if d == INF else d for d in short] == [G.replacement(link) for link in G.links]
        assert any(frame.key.endswith(".idle") for frame in lesson.frames[:1]) == idle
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


def test_on_both_sides_the_table_has_the_best_way_along_the_lit_edges():
    for frame, _, _ in named("compression", "ways") + named("compression", "other-side"):
        arcs = [(edge.tail, edge.head, number(edge.label), 0) for edge in frame.lit_edges]
        (best,) = [row[-1].text for row in frame.tables[0].rows if row[-1].tone == "new"]
        assert number(best) == brute.distance(arcs, *frame.marked)
        assert set(frame.lit_edges) <= set(frame.view.edges) and not set(frame.marked) & set(
            frame.view.dropped_ports
        )


def test_a_buckets_candidate_uses_the_edge_that_it_must_not_answer():
    for frame, G, _ in named("compression", "why-only-the-bucket"):
        (bar,) = [bar for bar in frame.strip.bars if bar.cell.tone == "new"] or [None]
        edge = G.scene.path_arcs.index(*frame.failed)
        assert frame.failed[0] in frame.lit[0].arcs
        assert bar is None or not bar.first <= edge < bar.last


def test_a_shortcut_is_within_the_new_limit():
    for frame, G, _ in named("recursion", "why-n-grows"):
        old, Z, new = figures(r"level 1: #·# = #", frame)
        assert new == old * Z and all(abs(number(edge.label)) <= new for edge in frame.view.edges)
        for edge in frame.lit_edges:
            assert figures("weighs #, because it stands for #", frame) == (
                G.length(edge.explain.arcs),
                len(edge.explain.arcs),
            )


@pytest.mark.parametrize("key", ["home", "splitting"])
def test_a_route_question_accepts_just_the_best_routes(key):
    for frame, G, _ in frames_of(key):
        if frame.question and frame.question.kind == "route" and frame.question.answer.arcs:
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
    assert len(reasons) >= 2 and min(reasons.values()) >= len(CASES) - 8
