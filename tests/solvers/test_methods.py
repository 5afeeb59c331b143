"""Every method against brute force on seeded graphs, paths included."""

from functools import cache
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest

import replpaths
from replpaths.graph.network import to_network
from replpaths.graph.problem import distances_to_t, make_problem
from tests import brute
from tests.solvers.methods import GENERAL


@cache
def graph_and_path(family, seed):
    """Every method must choose the same shortest path, even among ties."""
    G = nx.freeze(brute.FAMILIES[family](seed))
    return G, replpaths.replacement_paths(G, "s", "t", "naive").path


@pytest.mark.parametrize("method", GENERAL)
@pytest.mark.parametrize("family", brute.FAMILIES)
def test_method_equals_brute_force(family, method):
    for seed in range(24):
        G, P = graph_and_path(family, seed)
        options = {
            "z": [2, 3, 4, None][seed % 4],
            "sample_rate": [None, 0, 0.4][seed % 3],
            "epsilon": [0.5, 0, 1, 0.3, 0.8][seed % 5],
        }
        result = replpaths.replacement_paths(G, "s", "t", method, seed=seed, **options)
        brute.check_result(G, "s", "t", result)
        assert result.path == P


@pytest.mark.parametrize("method", ["sampled", "recursive"])
@pytest.mark.parametrize("family", brute.FAMILIES)
def test_the_edge_rule_equals_brute_force(family, method):
    for seed in range(20):
        G = brute.FAMILIES[family](seed)
        options = {"z": [2, 3, 5, None][seed % 4], "sample_rate": [None, 0, 0.4][seed % 3], "seed": seed}
        brute.check_result(
            G, "s", "t", replpaths.replacement_paths(G, "s", "t", method, short="edges", **options)
        )


def test_one_heavy_edge_makes_every_detour_short_by_length_but_not_by_edges():
    G = brute.case("three_levels")
    G.add_edge("s", "t", weight=1000)

    def ways(short):
        result = replpaths.replacement_paths(G, "s", "t", "recursive", z=2, sample_rate=0.5, short=short)
        return {(r.found_by.kind, r.found_by.level) for r in result.replacements}

    assert ways("length") == {("short", 0)}
    assert {level for _, level in ways("edges")} > {0}
    with pytest.raises(replpaths.InputError, match='short must be "length" or "edges"'):
        ways("hops")


@pytest.mark.parametrize("method", ["sampled", "recursive"])
def test_a_miss_is_too_long_and_never_too_short(method):
    misses = 0
    for seed in range(15):
        G = brute.FAMILIES["negative"](seed)
        result = replpaths.replacement_paths(
            G, "s", "t", method, z=2, sample_rate=0.2, verify=False, seed=seed
        )
        for r, best in zip(result.replacements, brute.replacement_lengths(G, result.path), strict=True):
            misses += r.length != best
            if r.length is not None:
                brute.check_path(brute.without(brute.arcs_of(G), *r.edge), r.path, "s", "t", r.length)
    assert misses


@pytest.mark.parametrize("method", GENERAL)
def test_same_seed_gives_the_same_result(method):
    G = brute.FAMILIES["zero_cycles"](3)
    first, second = (
        replpaths.replacement_paths(G, "s", "t", method, z=2, sample_rate=0.5, verify=False, seed=7)
        for _ in range(2)
    )
    assert first == second


def test_negative_cycle_is_refused_exactly_when_it_lies_between_s_and_t():
    outcomes = set()
    for seed in range(300):
        G = brute.random_graph(seed, n=9, m=9, weights=(-3, 5), kind=nx.MultiDiGraph)
        live = G.subgraph((nx.descendants(G, "s") | {"s"}) & (nx.ancestors(G, "t") | {"t"}))

        def total(cycle, live=live):
            return sum(min(e["weight"] for e in live[u][v].values()) for u, v in pairwise([*cycle, cycle[0]]))

        refused = any(total(cycle) < 0 for cycle in nx.simple_cycles(live))
        outcomes.add((refused, nx.negative_edge_cycle(G)))
        if refused:
            with pytest.raises(replpaths.NegativeCycleError) as caught:
                replpaths.replacement_paths(G, "s", "t")
            cycle = caught.value.cycle
            assert len(set(cycle)) == len(cycle) and total(cycle) < 0
        else:
            brute.check_result(G, "s", "t", replpaths.replacement_paths(G, "s", "t"))
    assert outcomes == {(True, True), (False, True), (False, False)}


@pytest.mark.parametrize("family", ["negative", "parallel", "undirected"])
def test_distances_to_t_without_an_edge(family):
    G = brute.FAMILIES[family](1)
    problem = make_problem(to_network(G), "s", "t")
    names = problem.network.names
    for i, (u, v) in enumerate(pairwise(problem.P)):
        arcs = brute.without(brute.arcs_of(G), names[u], names[v])
        expected = [brute.distance(arcs, names[node], "t") for node in problem.nodes]
        assert [None if np.isinf(d) else d for d in distances_to_t(problem, i)[problem.nodes]] == expected
