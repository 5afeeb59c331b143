"""The methods and reductions from before and after the paper, against brute force."""

import math
import random
from collections import Counter
from itertools import product

import networkx as nx
import numpy as np
import pytest

import replpaths
from replpaths.applications.alignment import align, grid
from replpaths.applications.triangles import lightest_triangles, negative_triangle, reduce
from replpaths.cli import main
from replpaths.graph.network import to_network
from replpaths.graph.problem import make_problem
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import METHODS, roditty_zwick, two_trees
from replpaths.solvers.options import Options
from tests import brute


def unweighted(seed):
    kind = [nx.DiGraph, nx.MultiDiGraph, nx.MultiGraph][seed % 3]
    if seed % 5:
        G = brute.long_detours(seed, path_edges=14, detours=7, longest=12, kind=kind)
    else:
        G = brute.random_graph(seed, n=14, m=8, kind=kind)
    nx.set_edge_attributes(G, [1, 2.5][seed % 2], "weight")
    return G


def undirected(seed):
    if seed % 4 == 0:
        return brute.with_zero_cycles(brute.long_detours(seed, detours=4, kind=nx.Graph), seed, cycles=1)
    if seed % 4 == 1:
        return brute.random_graph(seed, n=10, m=6, weights=(0, 3), kind=nx.MultiGraph)
    return brute.FAMILIES["undirected" if seed % 4 == 2 else "undirected_ties"](seed)


SUITED = {"two_trees": undirected, "roditty_zwick": unweighted}


def problem_of(G):
    return make_problem(to_network(G), "s", "t")


@pytest.mark.parametrize("method", SUITED)
def test_a_method_equals_brute_force_on_the_graphs_that_it_takes(method):
    for seed in range(200):
        G = SUITED[method](seed)
        options = {"z": [2, 3, None, 10**30][seed // 2 % 4], "sample_rate": [None, 0, 0.2][seed // 3 % 3]}
        brute.check_result(
            G, "s", "t", replpaths.replacement_paths(G, "s", "t", method, seed=seed, **options)
        )
    assert replpaths.replacement_paths(G, "s", "s", method).replacements == []
    assert replpaths.vickrey_prices(G, "s", "t", method) == replpaths.vickrey_prices(G, "s", "t")


@pytest.mark.parametrize("method", SUITED)
def test_its_k_paths_equal_enumeration(method):
    for seed in range(30):
        kind = nx.MultiDiGraph if method == "roditty_zwick" and seed % 2 else nx.MultiGraph
        G = brute.random_graph(seed, n=9, m=8, weights=(0, 3) if method == "two_trees" else (1, 1), kind=kind)
        every = [(length, tuple(path)) for length, path in brute.simple_paths(G, "s", "t")]
        routes = replpaths.k_shortest_paths(G, "s", "t", 10, method, z=2, sample_rate=0.2)
        assert [route.length for route in routes] == [length for length, _ in every[:10]]
        assert Counter((route.length, tuple(route.path)) for route in routes) <= Counter(every)


@pytest.mark.parametrize(
    ("method", "G", "weight", "reason"),
    [
        ("two_trees", nx.DiGraph([(0, 1)]), None, "this one is directed"),
        ("two_trees", nx.cycle_graph(3), lambda u, v, data: 1 + (u < v), "same in both directions"),
        (
            "two_trees",
            nx.cycle_graph(3),
            lambda u, v, data: None if (u, v) == (1, 0) else 1,
            "both directions",
        ),
        ("roditty_zwick", nx.cycle_graph(3), lambda u, v, data: u + v, "run from 1 to 3"),
        ("roditty_zwick", nx.cycle_graph(3), lambda u, v, data: 0, "are all 0"),
    ],
)
def test_a_graph_that_does_not_suit_is_refused_with_the_reason(method, G, weight, reason):
    with pytest.raises(replpaths.InputError, match=f"{method}.*{reason}"):
        replpaths.replacement_paths(G, 0, 1, method, weight=weight)
    with pytest.raises(replpaths.InputError, match=reason):
        replpaths.k_shortest_paths(G, 0, 1, 1, method, weight=weight)


@pytest.mark.parametrize("method", SUITED)
def test_the_command_line_runs_it_or_says_why_not(method, tmp_path, capsys):
    file = tmp_path / "links.csv"
    command = ["solve", str(file), "-s", "s", "-t", "t", "--method", method, "--format", "csv"]
    file.write_text("source,target\ns,t\ns,x\nx,t\n")
    assert main([*command, "--undirected"]) == 0
    assert "s,t,2,s -> x -> t" in capsys.readouterr().out
    file.write_text("source,target,weight\ns,t,1\ns,x,2\nx,t,3\n")
    assert main([*command, "--directed"]) == 2
    assert "needs" in capsys.readouterr().err


def test_on_a_directed_graph_two_trees_offer_too_little_by_way_of_the_failed_edge():
    G = nx.DiGraph()
    G.add_weighted_edges_from([("s", "t", 1), ("t", "x", 1), ("s", "x", 3), ("x", "s", 1), ("x", "t", 3)])
    problem, notes = problem_of(G), Recording()
    crossings, taken = two_trees.offers(problem, notes)
    assert taken == {0: [0]} == {least["c"]: least["edges"] for least in notes.all("least")}
    assert crossings.d[0] == 5 < brute.replacement_lengths(G, ["s", "t"])[0] == 6
    assert problem.network.named(problem.network.head[crossings.walk(0)]) == ["x", "s", "t"]
    assert notes.first("trees")["X"].block.tolist() == [0, 1, 1]


def test_unchecked_roditty_zwick_finds_every_short_detour_and_errs_only_upwards():
    misses = 0
    for seed in range(0, 80, 2):
        G, L = unweighted(seed), 2 + seed % 3
        result = replpaths.replacement_paths(G, "s", "t", "roditty_zwick", z=L, sample_rate=0, verify=False)
        P, arcs = result.path, brute.arcs_of(G)
        H = arcs
        for edge in (r.edge for r in result.replacements):
            H = brute.without(H, *edge)
        detours = {
            (j, k): brute.distance(H, P[j], P[k]) for k in range(len(P)) for j in range(max(0, k - L), k)
        }
        for i, (r, true) in enumerate(zip(result.replacements, brute.replacement_lengths(G, P), strict=True)):
            short = [j + d + len(P) - 1 - k for (j, k), d in detours.items() if j <= i < k and d and d <= L]
            assert r.length == min(short, default=None)
            misses += r.length != true
            if r.path:
                brute.check_path(brute.without(arcs, *r.edge), r.path, "s", "t", r.length)
    assert misses


def test_roditty_zwick_notes_its_searches_its_sample_and_what_the_check_adds():
    G = nx.DiGraph()
    nx.add_path(G, ["s", *range(8), "t"])
    nx.add_path(G, [0, *"abcdefg", 6])
    problem, thin, chosen = problem_of(G), Recording(), Recording()
    roditty_zwick.solve(problem, Options(z=2, sample_rate=0), thin)
    assert [offset["sources"].tolist() for offset in thin.all("offset")] == [
        [0, 4, 8],
        [1, 5],
        [2, 6],
        [3, 7],
    ]
    (mend,), (through,) = thin.all("mend"), thin.all("through")
    assert mend["added"] == through["x"] and through["improved"].tolist() == [1, 2, 3, 4, 5, 6]
    answers = roditty_zwick.solve(problem, Options(z=2), chosen, chosen=[problem.network.node("b")])
    assert not chosen.all("mend") and answers[3].length == 11


def test_the_same_seed_draws_the_same_sample():
    def sample(seed):
        notes = Recording()
        roditty_zwick.solve(problem_of(unweighted(1)), Options(sample_rate=0.3, seed=seed), notes)
        return notes.first("sample")["B"].tolist()

    assert sample(1) == sample(1) != sample(2)


@pytest.mark.parametrize("family", ["zero_cycles", "parallel", "undirected"])
def test_each_query_of_reversed_is_the_vickrey_price(family):
    G, notes = brute.FAMILIES[family](1), Recording()
    METHODS["reversed"](problem_of(G), Options(), notes)
    prices = [
        math.inf if price is None else price for price in replpaths.vickrey_prices(G, "s", "t").values()
    ]
    assert [query["x"] for query in notes.all("query")] == prices
    W = notes.first("reverse")["G"].W
    assert all(W[q["walk"][:-1], q["walk"][1:]].sum() == q["x"] for q in notes.all("query") if q["walk"])


@pytest.mark.parametrize("method", ["auto", "recursive"])
def test_triangles_equal_trying_all_triples(method):
    outcomes = set()
    for seed in range(60):
        rng, q = np.random.default_rng(seed), 1 + seed % 5
        AB, BC, CA = np.where(rng.random((3, q, q)) < 0.6, rng.integers(-4, 5 + seed % 7, (3, q, q)), np.inf)
        totals = {(a, b, c): AB[a, b] + BC[b, c] + CA[c, a] for a, b, c in product(range(q), repeat=3)}
        triangles = lightest_triangles(reduce(AB, BC, CA), METHODS[method], Options(z=2))
        assert len(triangles) == q
        for a, found in enumerate(triangles):
            least = min(total for triple, total in totals.items() if triple[0] == a)
            assert found.weight == totals[a, found.b, found.c] == least if found else least == np.inf
        negative = negative_triangle(triangles)
        assert (negative.weight if negative else 0) == min(0, *totals.values())
        outcomes.add(negative is None)
    assert outcomes == {True, False}


@pytest.mark.parametrize("part", [[[1, 2]], [[0.5]], [[math.nan]], [[-math.inf]], []])
def test_bad_parts_are_refused(part):
    with pytest.raises(replpaths.InputError, match="must be"):
        reduce(part, part, part)


def textbook(first, second, mismatch, gap, banned=None):
    """The table of Needleman and Wunsch, without one step from cell to cell."""
    table = {(0, 0): 0}
    for i, j in list(product(range(len(first) + 1), range(len(second) + 1)))[1:]:
        steps = {
            (i - 1, j): gap,
            (i, j - 1): gap,
            (i - 1, j - 1): mismatch * (first[i - 1 : i] != second[j - 1 : j]),
        }
        costs = (table.get(cell, math.inf) + cost for cell, cost in steps.items() if (cell, (i, j)) != banned)
        table[i, j] = min(costs)
    return table[len(first), len(second)]


def steps_of(alignment):
    i = j = 0
    for a, b in alignment.columns:
        yield (i, j), (i := i + len(a), j := j + len(b))


def test_alignments_equal_the_textbook_table():
    assert align(grid("kitten", "sitting"), METHODS["recursive"], Options())[0].cost == 3
    for seed in range(60):
        rng = random.Random(seed)
        first, second = ("".join(rng.choices("ACGT", k=rng.randint(0, 7))) for _ in range(2))
        given = first, second, rng.randint(1, 3), rng.randint(1, 2)
        best, others = align(grid(*given), METHODS["auto"], Options())
        for banned, found in zip([None, *steps_of(best)], [best, *others], strict=True):
            assert (found.cost if found else math.inf) == textbook(*given, banned)
            if found:
                assert ["".join(column[row] for column in found.columns) for row in (0, 1)] == [first, second]
                assert found.cost == sum((a != b) * given[2 if a and b else 3] for a, b in found.columns)
                assert banned not in steps_of(found)
