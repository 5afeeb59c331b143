"""Whatever the weights are made of, an answer is right or there is none."""

import math
import random
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

import replpaths
from benchmarks import graphs
from replpaths import InputError, LimitError, NegativeCycleError, replacement_paths
from replpaths.graph.network import from_arrays, to_network
from tests import brute
from tests.solvers.methods import GENERAL

rounds = pytest.mark.filterwarnings("ignore:Weights were rounded")


def digraph(*edges):
    G = nx.DiGraph()
    G.add_weighted_edges_from(edges)
    return G


def lengths(G, s="s", t="t", *method, **options):
    result = replacement_paths(G, s, t, *method, **options)
    return [result.length, *(r.length for r in result.replacements)]


def beside(small, huge):
    return digraph(("s", "a", small), ("a", "t", small), ("s", "t", 4 * small), ("a", "s", huge))


@pytest.mark.parametrize("method", GENERAL)
@pytest.mark.parametrize("number", [float, Decimal, Fraction])
def test_one_huge_weight_erases_no_small_one(number, method):
    assert lengths(beside(number("0.001"), number("1e12")), "s", "t", method) == [0.002, 0.004, 0.004]


@rounds
@pytest.mark.parametrize(
    "G",
    [
        beside(0.001, 1e13),
        beside(1e-320, 2e-320),
        beside(1000.001, 1e13),
        beside(math.pi, 1e12),
        beside(1, 2**53 + 1),
        beside(1.0, 2e15),
        beside(Fraction(1, 3), 10**15),
        beside(Decimal(1) / 3, 1),
        digraph(("s", "t", 10**20 + 1), ("s", "a", 10**20), ("a", "t", 10**20)),
        digraph(*((u, v, 1e12) for u, v in ("sa", "ab", "bc", "cd", "de")), ("e", "t", 1e-4)),
        digraph(("s", "t", 0), ("s", "a", 1e-5), ("a", "t", 1e-5), ("t", "s", 1e13)),
    ],
)
def test_weights_that_rounding_would_spoil_are_refused(G):
    for solve in replacement_paths, replpaths.vickrey_prices:
        with pytest.raises(LimitError, match="added exactly"):
            solve(G, "s", "t")


@rounds
def test_over_any_range_a_length_is_right_or_refused():
    refused = 0
    for seed in range(300):
        rng, G = random.Random(seed), brute.random_graph(seed, m=12)
        for _, _, data in G.edges(data=True):
            data["weight"] = round(rng.uniform(1, 9), seed % 17) * 10.0 ** rng.randint(
                -(seed % 13), seed % 11
            )
        try:
            result = replacement_paths(G, "s", "t")
        except LimitError:
            refused += 1
            continue
        true = [brute.distance(brute.arcs_of(G), "s", "t"), *brute.replacement_lengths(G, result.path)]
        for found, length in zip(lengths(G), true, strict=True):
            assert found is length is None or math.isclose(found, length, rel_tol=1e-8)
    assert 30 < refused < 200


@pytest.mark.parametrize("method", GENERAL)
def test_weights_that_just_fit_are_exact_in_every_method(method):
    for seed in range(6):
        G = brute.FAMILIES["zero_cycles"](seed)
        rise = dict.fromkeys(G, 0) | {"p3": 2**50 // (2 * G.degree("p3")), "z0a": 2**46}
        for u, v, data in G.edges(data=True):
            data["weight"] += rise[u] - rise[v]
        brute.check_result(G, "s", "t", replacement_paths(G, "s", "t", method, z=2, sample_rate=0.3))


def test_huge_whole_numbers_and_fractions_are_exact():
    assert lengths(beside(3**60, 3**70)) == [2 * 3**60, 4 * 3**60, 4 * 3**60]
    assert lengths(sparse.csr_array(np.array([[0, 2**62 + 1], [0, 0]])), 0, 1) == [2**62 + 1, None]
    G = digraph(("s", "a", Fraction(1, 3)), ("a", "t", Fraction(1, 6)), ("s", "t", 0.5))
    assert replacement_paths(G, "s", "t").path == ["s", "t"] and lengths(G) == [0.5, 0.5]
    with pytest.raises(InputError, match="usable size"):
        lengths(beside(1, Decimal("1e-999999999")))


@rounds
@pytest.mark.parametrize("third", [1 / 3, Fraction(1, 3), 1 / 7, math.pi, 0.1 + 0.2])
def test_rounding_invents_no_negative_cycle(third):
    G = digraph(("s", "a", third), ("a", "t", third), ("t", "s", -2 * third))
    assert lengths(G) == [pytest.approx(float(2 * third), rel=1e-13), None, None]
    G["t"]["s"]["weight"] -= Fraction(1, 10**9) if isinstance(third, Fraction) else 1e-9
    with pytest.raises(NegativeCycleError):
        lengths(G)


@rounds
@pytest.mark.parametrize("draw", ["random", "exponential", "lognormal"])
def test_ordinary_floats_keep_working(draw):
    graph = graphs.grid(120)
    graph.data = getattr(np.random.default_rng(0), draw)(size=graph.nnz)
    true = sparse.csgraph.dijkstra(graph, indices=[0])[0]
    for t in 1, 5000, 120**2 - 1:
        assert replacement_paths(graph, 0, t).length == pytest.approx(true[t], rel=1e-9)


@pytest.mark.parametrize("kind", ["array", "matrix"])
@pytest.mark.parametrize("form", ["bsr", "coo", "csc", "csr", "dia", "dok", "lil"])
def test_every_sparse_format_is_the_same_graph(form, kind):
    dense = np.array([[0, 2, 0, 9], [0, 0, 3, 0], [0, 0, 0, 1], [0, 0, 0, 0]])
    matrix = getattr(sparse, f"{form}_{kind}")(dense, **({"blocksize": (2, 2)} if form == "bsr" else {}))
    assert lengths(matrix, 0, 3) == [6, 9, 9, 9]
    assert lengths(matrix, 0, 3, weight=None) == [1, 3]
    assert lengths(matrix, 0, 3, weight=lambda u, v, data: None if u == 1 else 2 * data["weight"]) == [
        18,
        None,
    ]


@pytest.mark.parametrize("length", [7.5, "7.5"])
def test_a_graph_with_other_attributes_only_is_not_silently_counted_in_edges(length):
    G = nx.MultiDiGraph([("s", "t", {"osmid": 4, "oneway": True, "length": length, "name": "A"})])
    with pytest.warns(UserWarning, match=r"weighs 1\. Pass weight='length'.*also have 'osmid'\.$"):
        assert lengths(G) == [1, None]


@pytest.mark.filterwarnings("error")
def test_no_warning_where_nothing_could_be_a_weight():
    assert lengths(nx.Graph([("s", "t", {"name": "A", "open": True})])) == [1, None]
    assert lengths(nx.Graph([("s", "t", {"length": 3})]), weight=None) == [1, None]


@pytest.mark.parametrize("method", ["auto", "naive", "recursive", "reversed"])
@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_a_weight_function_is_asked_as_networkx_asks_it(kind, method):
    def uphill(u, v, weight):
        return None if weight == 3 and u < v else weight + 2 * (u < v)

    for seed in range(25):
        G = brute.random_graph(seed, m=25, kind=kind)
        G.add_edge("s", "t", weight=50)

        def weigh(u, v, data, G=G):
            weights = [
                uphill(u, v, edge["weight"]) for edge in (data.values() if G.is_multigraph() else [data])
            ]
            return min((weight for weight in weights if weight is not None), default=None)

        same = nx.MultiDiGraph()
        arcs = [(u, v, uphill(u, v, w)) for u, v, w, _ in brute.arcs_of(G)]
        same.add_weighted_edges_from(arc for arc in arcs if arc[2] is not None)
        result = replacement_paths(G, "s", "t", method, weight=weigh)
        brute.check_result(same, "s", "t", result)
        assert result.length == nx.dijkstra_path_length(G, "s", "t", weigh)


def test_the_usual_functions_on_a_multigraph():
    G = nx.MultiDiGraph([("s", "t", {"km": 5}), ("s", "t", {"km": 2})])
    assert lengths(G, weight=lambda u, v, data: data["km"]) == [2, 5]
    assert lengths(G, weight=lambda u, v, data: data[0]["km"]) == [5, None]
    with pytest.raises(KeyError, match="miles"):
        lengths(G, weight=lambda u, v, data: data["miles"])
    with pytest.raises(InputError, match="the edge 's' → 't' is 'far'"):
        lengths(G, weight=lambda u, v, data: "far")


def test_nodes_are_found_whatever_stands_beside_them():
    day = np.datetime64("2020-01-01T00:00:00.000000001")
    G = nx.path_graph([np.int64(2), np.int64(3), (2, 2), frozenset([2]), day])
    assert replacement_paths(G, (2, 2), 2).length == 2
    assert replacement_paths(G, np.int8(3), day).length == 3


def test_a_network_from_arrays_is_that_of_the_same_graph():
    G = nx.MultiGraph([("a", "b", {"weight": 0.5}), ("a", "b", {"weight": 0.25}), ("b", "c", {"weight": 2})])
    made = from_arrays(list("abc"), np.int32([0, 0, 1]), np.int32([1, 1, 2]), np.array([0.5, 0.25, 2]), False)
    np.testing.assert_equal(vars(made), vars(to_network(G)))
