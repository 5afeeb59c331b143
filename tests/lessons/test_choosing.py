"""What is chosen for the user, what is offered where a lesson is idle, and `replpaths.lesson`."""

import html
import re

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

import replpaths
from replpaths.cli import main
from replpaths.formats import write_csv
from replpaths.graph.network import to_network
from replpaths.lessons.course import TOPICS, posed
from replpaths.lessons.setup.choose_ends import starting_ends
from replpaths.lessons.setup.choose_settings import chosen_settings
from replpaths.lessons.setup.examples import example, practice_key
from replpaths.lessons.setup.lesson_needs import FIRST_RULES, LATEST_RULES
from replpaths.solvers import sampled
from replpaths.ui.state.address import read_changes
from replpaths.ui.state.choice import Choice, OwnGraph
from tests import brute
from tests.lessons.building import MAIN, on_example, on_graph
from tests.lessons.ordinary import ordinary, roads


@pytest.mark.parametrize("name", ["towns", "karate", "roads_60", "streets", "roads_140"])
def test_with_nothing_chosen_a_deeper_call_wins_an_edge_of_a_readable_path(name):
    graph = ordinary(name)
    result = replpaths.lesson("recursion", graph).result
    brute.check_result(graph, result.path[0], result.path[-1], result)
    assert len(result.replacements) <= 8
    assert any(r.found_by and r.found_by.level for r in result.replacements)
    found = replpaths.lesson("hitting_set", graph).result
    assert found.path == result.path and {r.found_by.kind for r in found.replacements if r.found_by} != {
        "short"
    }


def test_the_app_the_command_and_the_function_choose_alike(tmp_path):
    (tmp_path / "towns.csv").write_text(write_csv(ordinary("towns")), encoding="utf-8")
    graph = replpaths.read_graph(tmp_path / "towns.csv")
    assert (
        main(
            ["export", str(tmp_path / "towns.csv"), "--lesson", "compression", "-o", str(tmp_path / "a.html")]
        )
        == 0
    )
    replpaths.lesson("compression", graph).save(tmp_path / "b.html")
    choice = Choice()
    choice.pick_own(OwnGraph(graph))
    subject = choice.subject("", TOPICS["compression"])
    chosen = subject.settings
    replpaths.lesson("compression", graph, subject.source, subject.target, z=chosen.z, seed=chosen.seed).save(
        str(tmp_path / "c.html")
    )
    assert len({(tmp_path / f"{name}.html").read_bytes() for name in "abc"}) == 1


def test_one_end_may_be_given():
    graph = ordinary("towns")
    assert replpaths.lesson("home", graph, "Ulm").result.path[0] == "Ulm"
    assert replpaths.lesson("home", graph, t="Ulm").result.path[-1] == "Ulm"


@pytest.mark.parametrize("key", TOPICS)
def test_a_lesson_takes_any_hashable_nodes_and_attributes(key):
    graph = nx.grid_2d_graph(3, 4)
    graph.add_edges_from([((0, 0), 1), (1, "1"), ("1", frozenset({2})), (frozenset({2}), (2, 3))])
    nx.set_node_attributes(graph, "3,4!", "pos")
    graph.graph["title"] = 7
    lesson = replpaths.lesson(key, graph, (0, 0), (2, 3))
    if lesson.result:
        assert [r.length for r in lesson.result.replacements] == brute.replacement_lengths(
            graph, lesson.result.path
        )
    assert (lesson.result is None) or key != "matrix"


def test_a_lesson_takes_a_sparse_array_and_another_weight():
    array = sparse.csr_array(np.array([[0, 1, 5], [0, 0, 1], [0, 0, 0]]))
    assert [r.length for r in replpaths.lesson("splitting", array, 0, 2).result.replacements] == [5, 5]
    graph = nx.DiGraph([("s", "t", {"km": 9}), ("s", "a", {"km": 1}), ("a", "t", {"km": 2})])
    assert replpaths.lesson("home", graph, weight="km").result.length == 3


@pytest.mark.parametrize(
    ("arguments", "keywords", "cause"),
    [
        (("sorting",), {}, "one of home"),
        (("recursion",), {"z": 1}, "from 2 to 20"),
        (("recursion",), {"z": 2.5}, "whole number"),
        (("recursion",), {"seed": "one"}, "seed must be"),
        (("recursion",), {"short": "hops"}, "short must be"),
        (("home", [1, 2]), {}, "NetworkX graph"),
        (("home", nx.path_graph(3), 0, 7), {}, "no node 7"),
        (("home", nx.path_graph(151)), {}, "150 nodes"),
        (("home", nx.empty_graph(2)), {}, "no path"),
    ],
)
def test_a_bad_request_names_its_cause(arguments, keywords, cause):
    with pytest.raises(replpaths.ReplPathsError, match=cause):
        replpaths.lesson(*arguments, **keywords)


def test_in_a_notebook_it_is_the_saved_page_in_a_frame(tmp_path):
    lesson = replpaths.lesson("home", nx.Graph([("s", '"><b>'), ('"><b>', "t")]))
    lesson.save(tmp_path / "page.html")
    (document,) = re.fullmatch(
        r'<iframe [^<>]*srcdoc="([^"<>]*)"[^<>]*></iframe>', lesson._repr_html_()
    ).groups()
    assert html.unescape(document) == (tmp_path / "page.html").read_text(encoding="utf-8")


IDLE = {
    "a large Z": ("recursion", "three_levels", (), {"z": 9}, "solves the problem directly", "z"),
    "a large Z in Algorithm 3": ("sampled", "three_levels", (), {"epsilon": 0.1}, "Z = 19", "epsilon"),
    "the length rule": (
        "hitting_set",
        "geant",
        (),
        {"short": "length", "z": 2},
        "counted by their edges",
        "z",
    ),
    "close ends": ("recursion", "three_levels", ("s", "v2"), {}, "solves the problem directly", "s"),
    "no way round": ("splitting", "bridge", ("b", "c"), {}, "uses every edge", "s"),
    "a small graph": ("recursion", "first_steps", (), {}, "short detours already", "graph"),
}


@pytest.mark.parametrize("case", IDLE)
def test_an_idle_lesson_says_why_and_each_offer_gives_it_work(case):
    key, name, ends, changes, cause, first = IDLE[case]
    frame = on_graph(key, example(name), ends, **changes).frames[0]
    assert frame.key.endswith(".idle") and cause in frame.caption
    assert frame.offers[0].changes[0][0] == first
    for offer in (dict(offer.changes) for offer in frame.offers):
        if "graph" in offer:
            lesson = on_example(key, offer["graph"])
        else:
            to = (offer["s"], offer["t"]) if "s" in offer else ends
            lesson = on_graph(key, example(name), to, **changes | read_changes(offer))
        assert not lesson.frames[0].offers


@pytest.mark.parametrize("key", MAIN)
def test_try_another_always_has_work_and_asks_for_reasons(key):
    for seed in range(8):
        frames = on_graph(key, example(practice_key(TOPICS[key].practice, seed))).frames
        kinds = {frame.question.kind for frame in frames if frame.question}
        assert not frames[0].offers and "reason" in kinds and len(kinds) > 1


def two_sided_buckets(graph, rules):
    problem = posed(to_network(graph), *starting_ends(graph, rules=rules))
    folded = []
    settings = chosen_settings(TOPICS["compression"], problem, {}, rules=rules)
    sampled.solve(problem, settings.options, lambda step, **values: folded.append(values.get("G_i")))
    return sum(all(any(len(u.nodes) > 1 for u in side) for side in (G.left, G.right)) for G in folded if G)


@pytest.mark.parametrize("seed", [20, 28])
def test_compression_gets_a_bucket_that_folds_on_both_sides(seed):
    graph = roads(16, 3, seed, str, lambda d: round(90 * d) + 1)
    assert (two_sided_buckets(graph, FIRST_RULES), two_sided_buckets(graph, LATEST_RULES)) == (0, 1)


def test_of_two_alike_parts_the_ends_are_in_the_one_that_keeps_more_nodes():
    graph = nx.DiGraph()
    for part in "ab":
        nx.add_path(graph, [f"{part}{i}" for i in range(7)], weight=1)
        nx.add_path(graph, [f"{part}0", *(f"{part}x{i}" for i in range(4)), f"{part}2"], weight=1)
        nx.add_path(graph, [f"{part}2", *(f"{part}y{i}" for i in range(4)), f"{part}6"], weight=1)
    for part in "ab":
        larger = graph.copy()
        nx.add_path(larger, [f"{part}0", *map(str, range(25)), f"{part}6"], weight=9)
        assert starting_ends(larger) == (f"{part}0", f"{part}6")


def test_the_seed_needs_no_mending_where_the_first_twelve_do():
    graph = roads(16, 3, 10, str, lambda d: round(90 * d) + 1)
    problem = posed(to_network(graph), "13", "12")

    def mends(rules):
        steps, settings = [], chosen_settings(TOPICS["compression"], problem, {}, rules=rules)
        sampled.solve(problem, settings.options, lambda step, **_: steps.append(step))
        return "mend" in steps

    assert mends(FIRST_RULES) and not mends(LATEST_RULES)
