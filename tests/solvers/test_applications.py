"""k shortest paths against full enumeration, and Vickrey prices against their definition."""

from collections import Counter, defaultdict
from functools import cache

import networkx as nx
import pytest

import replpaths
from benchmarks import graphs
from replpaths.applications.k_paths_auto import k_paths
from replpaths.applications.k_paths_corollary_1 import k_shortest
from replpaths.applications.vickrey import most_vital
from replpaths.graph.network import to_network
from replpaths.graph.problem import make_problem
from replpaths.solvers import METHODS
from replpaths.solvers.options import Options
from tests import brute
from tests.solvers.methods import GENERAL


def counted(routes):
    return Counter((length, tuple(path)) for length, path in routes)


@cache
def enumerated(family, seed):
    """The graph, the lengths of all its simple paths in order, and the paths themselves."""
    G = nx.freeze(brute.FAMILIES[family](seed))
    every = brute.simple_paths(G, "s", "t")
    return G, [length for length, _ in every], counted(every)


@pytest.mark.parametrize("method", GENERAL)
@pytest.mark.parametrize("family", brute.FAMILIES)
def test_k_shortest_equals_enumeration(family, method):
    seeds, k = {"auto": (range(25), 200), "naive": (range(6), 30)}.get(method, (range(2), 10))
    for seed in seeds:
        G, lengths, every = enumerated(family, seed)
        routes = replpaths.k_shortest_paths(G, "s", "t", k, method, z=2 + seed % 2, sample_rate=0.5)
        assert [route.length for route in routes] == lengths[:k]
        assert counted((route.length, route.path) for route in routes) <= every


def test_all_paths_of_a_complete_graph_of_zeros_are_listed_once():
    G = nx.complete_graph(["s", "a", "b", "c", "d", "t"])
    nx.set_edge_attributes(G, 0, "weight")
    routes = replpaths.k_shortest_paths(G, "s", "t", 1000)
    assert counted((route.length, route.path) for route in routes) == counted(brute.simple_paths(G, "s", "t"))


@pytest.mark.parametrize("method", ["sampled", "recursive"])
def test_without_verify_routes_are_still_real_distinct_and_in_order(method):
    for seed in range(8):
        G = brute.FAMILIES["negative"](seed)
        routes = replpaths.k_shortest_paths(G, "s", "t", 8, method, z=2, sample_rate=0.5, verify=False)
        lengths = [route.length for route in routes]
        assert lengths == sorted(lengths)
        assert counted((r.length, r.path) for r in routes) <= counted(brute.simple_paths(G, "s", "t"))


@pytest.mark.parametrize(
    ("graph", "changes"),
    [
        (graphs.shifted(graphs.grid(12)), False),
        (graphs.dense(60), False),
        (graphs.trap(graphs.grid(15), 40, through=True), True),
    ],
)
def test_auto_changes_to_corollary_1_only_where_its_searches_do_not_pay(graph, changes):
    problem, steps = make_problem(to_network(graph), 0, graph.shape[0] - 1), []
    quick = k_paths(problem, 12, "auto", Options(), lambda step, **values: steps.append(step))
    assert ("change_course" in steps) == ("subproblem" in steps) == changes
    assert [path.length for path in quick] == [
        path.length for path in k_paths(problem, 12, "naive", Options())
    ]


def test_k_shortest_at_its_edges():
    G = brute.case("parallel")
    assert [(r.length, r.path) for r in replpaths.k_shortest_paths(G, "s", "s", 3)] == [(0, ["s"])]
    assert replpaths.k_shortest_paths(nx.DiGraph([("t", "s")]), "s", "t", 3) == []
    with pytest.raises(replpaths.InputError, match="k must be a whole number, 1 or more"):
        replpaths.k_shortest_paths(G, "s", "t", 0)


def test_k_shortest_notes_each_of_its_few_solves():
    problem = make_problem(to_network(brute.random_graph(1, m=40)), "s", "t")
    notes, solved = defaultdict(list), []

    def solver(smaller, options):
        solved.append(smaller)
        return METHODS["naive"](smaller, options)

    paths = k_shortest(problem, 12, solver, Options(), lambda step, **values: notes[step].append(values))
    assert len(paths) == 12 and len(solved) == len(notes["subproblem"]) < 3 * 12
    assert [take["path"] for take in notes["take"]] == paths
    for take in notes["take"][1:]:
        source = notes["subproblem"][take["number"]]
        assert source["second"] == take["path"]
        assert take["path"].arcs[: len(source["prefix"])] == source["prefix"]
        assert not set(source["banned"]) & set(take["path"].arcs)
        assert all(waiting.length >= take["path"].length for waiting in take["queue"])


@pytest.mark.parametrize("method", GENERAL)
def test_vickrey_price_is_the_most_that_an_edge_could_ask(method):
    for seed in range(4):
        G = brute.FAMILIES["negative"](seed)
        arcs = brute.arcs_of(G)
        prices = replpaths.vickrey_prices(G, "s", "t", method)
        assert list(prices) == [r.edge for r in replpaths.replacement_paths(G, "s", "t").replacements]
        for (u, v), price in prices.items():
            others = brute.without(arcs, u, v)
            avoiding = brute.distance(others, "s", "t")
            if price is None:
                assert avoiding is None
            else:
                assert brute.distance([*others, (u, v, price, None)], "s", "t") == avoiding
                assert brute.distance([*others, (u, v, price - 1, None)], "s", "t") == avoiding - 1


@pytest.mark.parametrize(
    ("name", "vital"), [("five_kinds", [7]), ("three_levels", [2, 5, 6]), ("seam", [0, 2])]
)
def test_most_vital_edges(name, vital):
    problem = make_problem(to_network(brute.case(name)), "s", "t")
    assert most_vital(problem, METHODS["auto"](problem, Options())) == vital
