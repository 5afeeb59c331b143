"""What holds for every lesson: on any graph it builds, and the numbers in it are the graph's own."""

import json
import math
import re
from dataclasses import asdict, replace
from itertools import combinations, pairwise

import networkx as nx
import pytest

import replpaths
from replpaths.errors import InputError, LimitError
from replpaths.lessons.course import TOPICS, build
from replpaths.lessons.narration.full_size import SEED, full_size, landscape
from replpaths.lessons.narration.names import shortened
from replpaths.lessons.setup.examples import EXAMPLES, example
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.hitting_set.experiment import enough_picks, ladder, on_a_ladder
from replpaths.lessons.trace.frames import to_json
from replpaths.solvers.sample import Check, by_edges
from replpaths.solvers.split import split
from tests import brute
from tests.lessons.building import (
    MAIN,
    MAIN_PATH,
    awkward_graph,
    awkward_lessons,
    every_frame,
    on_example,
    on_graph,
    step_named,
)
from tests.lessons.ordinary import ordinary

WITH_ANSWERS = "home", "splitting", "hitting_set", "compression", "sampled", "recursion"


def value(text):
    return None if text == "none" else float(text.replace("−", "-"))


def check_frames(lesson):
    keys = {line.key for line in lesson.code}

    def length(walk, scene):
        assert all(scene.arcs[a][1] == scene.arcs[b][0] for a, b in pairwise(walk))
        return sum(value(scene.arcs[arc][2]) for arc in walk)

    for frame in lesson.frames:
        assert frame.paper and re.fullmatch(r"[a-z][a-z0-9-]*\.[\w-]+(~\d+)?", frame.key)
    for frame in every_frame(lesson):
        scene = frame.inset or lesson.scene
        assert frame.line in keys | {""}
        assert not re.search(
            r"\b(inf|nan|None)\b|np\.|\b1 (node|edge|pair|pick|detour)s\b|\b(\d+) nodes to \3\b",
            frame.caption,
        )
        assert set(frame.lit_edges) <= set(frame.view.edges)
        for edge in frame.view.edges:
            assert length(edge.explain.arcs, scene) == pytest.approx(value(edge.label))
            assert not frame.view.shrunk or {edge.tail, edge.head}.isdisjoint(frame.view.dropped_ports)
        for bar in frame.strip.bars:
            assert length(bar.cell.explain.arcs, scene) == pytest.approx(value(bar.cell.text))
            assert not set(bar.cell.explain.arcs) & set(scene.path_arcs[bar.first : bar.last])
    assert len({frame.key for frame in lesson.frames}) == len(lesson.frames)
    assert json.loads(to_json(lesson))[-1]["key"] == lesson.key


def check_stand_ins(lesson):
    assert not any(frame.inset for frame in lesson.frames)
    for frame in every_frame(lesson):
        assert not frame.inset or set(frame.inset.names).isdisjoint(lesson.scene.names)


@pytest.mark.parametrize("seed", range(16))
def test_every_lesson_is_right_on_awkward_graphs(seed):
    graph = awkward_graph(seed)
    for key, lesson in zip(TOPICS, awkward_lessons(seed, True)[0], strict=True):
        check_frames(lesson)
        if key in MAIN:
            check_stand_ins(lesson)
        if key in WITH_ANSWERS:
            path = [list(graph)[node] for node in lesson.scene.path]
            last = next(frame.strip for frame in reversed(lesson.frames) if frame.strip.cells)
            assert [value(cell.text) for cell in last.cells] == brute.replacement_lengths(graph, path)
        if key == "compression":
            compared = [frame for frame in lesson.frames if frame.line == "compress"]
            rows = [row for frame in compared for table in frame.tables for row in table.rows]
            assert compared and all(row[1].text == row[2].text != "∞" for row in rows)


@pytest.mark.parametrize("key", ["hitting_set", "compression", "sampled", "recursion"])
def test_without_the_check_exactly_the_wrong_answers_are_marked(key):
    marked = 0
    for seed in range(2, 8):
        graph = awkward_graph(seed)
        lesson = build(TOPICS[key], graph, "s", "t", Settings(z=2, sample_rate=0.1, verify=False, epsilon=1))
        check_stand_ins(lesson)
        true = brute.replacement_lengths(graph, [list(graph)[node] for node in lesson.scene.path])
        cells = next(frame.strip.cells for frame in reversed(lesson.frames) if frame.strip.cells)
        assert [cell.tone == "bad" for cell in cells] == [
            value(c.text) != t for c, t in zip(cells, true, strict=True)
        ]
        if any(cell.tone == "bad" for cell in cells):
            marked += 1
            assert any(lit.role == "missed" for frame in lesson.frames for lit in frame.lit)
    assert marked


@pytest.mark.parametrize("key", TOPICS)
def test_no_step_is_shown_twice(key):
    frames = on_example(key).frames
    assert len({(frame.headline, frame.caption) for frame in frames}) == len(frames)


@pytest.mark.parametrize("key", list(TOPICS)[1:])
def test_each_lesson_has_a_lectures_pace_on_its_sample(key):
    frames = on_example(key).frames
    assert 9 <= len(frames) <= 27
    assert any(frame.question for frame in frames)
    off_path = len(example(TOPICS[key].example)) - len(on_example(key).scene.path)
    if "sample_rate" in TOPICS[key].parameters and key not in ("k_paths", "cost"):
        assert 0 < max(len(frame.view.sampled) for frame in frames) < off_path


@pytest.mark.parametrize("key", ["splitting", "compression", "recursion"])
def test_every_answer_has_its_bar(key):
    strip = [frame.strip for frame in on_example(key).frames if frame.strip.cells][-1]
    for p, cell in enumerate(strip.cells):
        assert any(bar.first <= p < bar.last and bar.cell.text == cell.text for bar in strip.bars)


def test_the_samples_show_what_they_promise():
    def winners(name):
        settings = asdict(EXAMPLES[name])
        settings = {key: settings[key] for key in ("z", "sample_rate", "seed", "short")}
        result = replpaths.lesson("recursion", example(name), **settings).result
        return [r.found_by for r in result.replacements]

    assert {found.kind for found in winners("five_kinds")} == {"short", "base", "left", "right", "across"}
    assert {found.level for found in winners("three_levels")} == {0, 1, 2}
    abilene = on_example("home", "abilene").frames[0]
    assert "4674" in abilene.caption
    assert [cell.text for cell in abilene.strip.cells] == ["5154", "5154", "5905", "6178", "5675"]
    assert "none" in [cell.text for cell in on_example("home", "bridge").frames[0].strip.cells]
    kinds = {frame.key.partition(".")[2] for frame in on_example("compression").frames}
    assert kinds >= {"across", "left", "right", "inside", "chain"}


def test_a_stand_in_graph_is_only_ever_in_a_note_and_has_names_of_its_own():
    for key in MAIN_PATH:
        check_stand_ins(on_example(key))


def test_a_new_seed_lays_no_graph_out_again(monkeypatch):
    """That takes longer than all the rest, and a class may try a seed each."""
    for key in TOPICS:
        on_example(key, seed=901)
    monkeypatch.setattr(
        "replpaths.lessons.setup.scene.lay_out", lambda *_: pytest.fail(f"{key} lays a graph out.")
    )
    for key in TOPICS:
        assert on_example(key, seed=902).scene == on_example(key, seed=901).scene


def test_nodes_on_no_route_leave_in_one_step_and_are_not_counted():
    graph = nx.DiGraph(example("first_steps"))
    graph.add_weighted_edges_from([("a", "dead end", 1), ("nowhere", "b", 1)])
    leaving, *rest = on_graph("hitting_set", graph, z=2).frames[1:]
    assert leaving.headline == "2 nodes can be left out" and "the other 8 nodes" in leaving.caption
    assert not leaving.hidden and {frame.hidden for frame in rest} == {leaving.view.dropped_ports} == {(8, 9)}
    assert any("13 × 13 = 169" in frame.caption for frame in rest)


def test_the_measured_miss_rate_is_the_true_one():
    (measured,) = (
        dict(series.points)
        for series in on_example("hitting_set").frames[-1].notes[0].frames[0].figure.series
    )
    assert measured[3] == pytest.approx(1 - good_samples(3) / 84, abs=0.08)
    assert measured[0] == 1 and measured[9] == 0


def good_samples(size):
    """By brute force: the samples of five_kinds with no three nodes in a row left out of a long detour."""
    stretches = "bcd", "cde", "def", "ghi"
    return sum(all(set(B) & set(row) for row in stretches) for B in combinations("abcdefghi", size))


def test_on_a_large_graph_lemma_1_bites():
    lesson = on_example("hitting_set")
    plot = lesson.frames[step_named(lesson, "large-graph")].figure
    measured, lemma = (dict(series.points) for series in plot.series)
    assert measured[0] == 1 and plot.marker[0] == math.ceil(4 * 10_021 / 200 * math.log(10_021))
    assert all(measured[size] <= lemma[size] for size in measured)
    assert not any(share for size, share in measured.items() if size >= plot.marker[0])


def test_counting_missed_stretches_on_a_ladder_agrees_with_the_solvers_check():
    check = Check(by_edges(split(ladder(3, 9)), 4))
    assert on_a_ladder(3, 9, 4, 40, 5).enough.tolist() == enough_picks(check, 40, 5).tolist()


def test_the_recursion_follows_one_detour_down_and_has_each_other_call_in_a_note():
    lesson = on_example("recursion")
    lit = [
        len(frame.lit_edges)
        for frame in lesson.frames
        if re.search("keep|level-.$", frame.key) and not frame.figure
    ]
    assert len(lesson.frames[0].lit[0].arcs) == 5 and lit == [3, 3, 2, 2]
    shown = {frame.call: frame for frame in every_frame(lesson) if frame.call is not None}
    assert len(lesson.tree.calls) == 7 and sorted(shown) == [-1, *range(1, 7)]  # −1 marks no call
    for number, call in list(enumerate(lesson.tree.calls))[1:]:
        on_path = call.last - call.first + 1
        ports = len(lesson.scene.names) + len(lesson.scene.path) - len(shown[number].view.dropped_ports)
        assert f"has {ports - on_path} nodes" in call.explain.text


def test_the_large_map_is_a_real_run_with_true_counts():
    run, graph = full_size(), landscape(SEED)
    detours = run.whole.graph.detours
    assert len(graph) == run.sizes[0] > 600 and list(run.whole.graph.points) == [
        tuple(p) for _, p in graph.nodes(data="pos")
    ]
    for level, drawn in enumerate(run.levels, 1):
        assert (
            len(drawn.kept) + drawn.span[1] - drawn.span[0] + 1 == run.sizes[level] < run.sizes[level - 1] / 3
        )
    for p, (nodes, sentence) in enumerate(detours):
        best = nx.dijkstra_path_length(nx.restricted_view(graph, [], [(p, p + 1)]), 0, len(detours))
        assert nodes[0] <= p < nodes[-1] and f"has length {best} " in sentence
        assert nodes[0] + nx.path_weight(graph, nodes, "weight") + len(detours) - nodes[-1] == best


def test_a_crowded_graph_shows_the_shortcuts_of_best_detours_and_lists_the_rest():
    lesson = on_graph("hitting_set", ordinary("karate"))
    view = lesson.frames[step_named(lesson, "shortcuts.keep")].view
    drawn = nx.DiGraph((edge.tail, edge.head) for edge in view.edges)
    off_path = set(range(len(lesson.scene.names))) - {*view.dropped_ports, *lesson.scene.path}
    assert off_path and all(drawn.in_degree(node) and drawn.out_degree(node) for node in off_path)
    listed = sum(row[1].text.count("\u00a0") for row in view.listing.rows)
    assert f"{len(view.edges)} of {listed} edges" in view.listing.title


@pytest.mark.parametrize("most", [4, 6, 9, 13, 22])
def test_shortened_names_stay_distinct(most):
    names = [
        *ordinary("towns"),
        *ordinary("streets"),
        1,
        "1",
        "1 (1)",
        "Kie…",
        "a" * 30,
        "a" * 31,
        "x  y",
        "x y",
    ]
    short = shortened(names, most)
    assert len(set(short)) == len(names)
    assert sorted(map(len, short))[len(names) // 2] <= max(most, 6)


def test_bad_requests_name_their_cause():
    with pytest.raises(InputError, match="same node"):
        build(TOPICS["home"], example("bridge"), "s", "s", Settings())
    with pytest.raises(InputError, match="z must be from 2 to 20"):
        replace(EXAMPLES["bridge"], z=1)
    with pytest.raises(LimitError, match="150 nodes"):
        build(TOPICS["home"], nx.path_graph(151), 0, 150, Settings())
