"""What the public functions accept, return and refuse."""

import copy
import doctest
import math
import pickle
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

import replpaths
from replpaths import InputError, LimitError, NegativeCycleError, NoPathError, api, replacement_paths
from replpaths.limits import MATRIX_NODES
from tests import brute
from tests.solvers.methods import GENERAL


def triangle(first, second, direct, kind=nx.DiGraph):
    G = kind()
    G.add_weighted_edges_from([("s", "a", first), ("a", "t", second), ("s", "t", direct)])
    return G


def lengths(result):
    return [result.length, *(r.length for r in result.replacements)]


def test_the_examples_in_the_docstrings_run():
    outcome = doctest.testmod(api)
    assert outcome.attempted and not outcome.failed


@pytest.mark.parametrize("method", GENERAL)
def test_s_equal_to_t(method):
    result = replacement_paths(triangle(1, 1, 3, nx.Graph), "a", "a", method)
    assert (result.path, result.length, result.replacements) == (["a"], 0, [])


@pytest.mark.parametrize("method", GENERAL)
def test_decimals_are_exact_and_whole_numbers_are_ints(method):
    found = lengths(replacement_paths(triangle(0.1, 0.2, 2.0), "s", "t", method))
    assert found == [0.3, 2, 2] and type(found[1]) is int


@pytest.mark.parametrize("method", GENERAL)
def test_large_weights_stay_exact(method):
    G = brute.FAMILIES["negative"](1)
    for _, _, attributes in G.edges(data=True):
        attributes["weight"] = attributes["weight"] * 10**12 + 1
    brute.check_result(G, "s", "t", replacement_paths(G, "s", "t", method, z=2))


@pytest.mark.parametrize("number", [Decimal, Fraction, np.float32, np.float64])
def test_other_kinds_of_number(number):
    G = triangle(number("0.1"), number("0.2"), np.int8(1))
    assert lengths(replacement_paths(G, "s", "t")) == [0.3, 1, 1]


def test_weights_that_cannot_be_summed_exactly_are_rounded_with_a_warning():
    with pytest.warns(UserWarning, match="rounded to 13 decimal places"):
        assert replacement_paths(triangle(1 / 3, math.pi, 9), "s", "t").length == 3.4749259869231
    with pytest.warns(UserWarning, match="rounded to multiples of 1e"):
        assert replacement_paths(triangle(1e20, 2e20, 4e20), "s", "t").length == 3 * 10**20
    with pytest.raises(LimitError, match=r"'s' → 't', 1e\+18, is too large"):
        replacement_paths(triangle(1, 2, 10**18), "s", "t")


@pytest.mark.parametrize("weight", [math.nan, math.inf, -math.inf, "3", None, 1j, [1], 10**400])
def test_a_bad_weight_names_its_edge(weight):
    with pytest.raises(InputError, match="the edge 'a' → 't'"):
        replacement_paths(triangle(1, weight, 3), "s", "t")


def test_the_weight_attribute_can_be_chosen_or_missing():
    G = triangle(1, 1, 3)
    G["s"]["t"]["km"] = 7
    assert lengths(replacement_paths(G, "s", "t", weight="km")) == [2, 7, 7]
    assert lengths(replacement_paths(G, "s", "t", weight=None)) == [1, 2]
    with pytest.warns(UserWarning, match="No edge has the attribute 'kn'"):
        replacement_paths(G, "s", "t", weight="kn")


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_the_graph_is_not_changed(kind):
    G = triangle(0.5, 1, 3, kind)
    before = copy.deepcopy(G)
    for solve in (replacement_paths, replpaths.vickrey_prices):
        solve(G, "s", "t")
    replpaths.k_shortest_paths(G, "s", "t", 3)
    assert nx.utils.graphs_equal(G, before)


def test_any_hashable_is_a_name():
    result = replacement_paths(nx.grid_2d_graph(2, 2), (0, 0), (0, 1))
    assert result.replacements[0].path == [(0, 0), (1, 0), (1, 1), (0, 1)]


def test_replacements_do_not_share_their_lists():
    first, second = replacement_paths(triangle(1, 1, 3), "s", "t").replacements
    assert first.path == second.path and first.path is not second.path


@pytest.mark.parametrize("form", [sparse.coo_array, sparse.csr_array, sparse.csc_matrix])
@pytest.mark.parametrize("dtype", [np.float64, np.float32, np.uint8])
def test_a_stored_zero_is_an_edge(form, dtype):
    matrix = form((np.array([5, 0, 0], dtype), ([0, 1, 0], [2, 2, 1])), shape=(3, 3))
    before = matrix.data.tolist()
    result = replacement_paths(matrix, np.int64(0), 2)
    assert (result.path, lengths(result)) == ([0, 1, 2], [0, 5, 5])
    assert {type(node) for node in result.path} == {int} and matrix.data.tolist() == before


def test_repeated_entries_of_a_sparse_array_are_parallel_edges():
    matrix = sparse.coo_array((np.float32([0.7, 0.1]), ([0, 0], [1, 1])), shape=(2, 2))
    with pytest.warns(UserWarning, match=r"repeats the entry \(0, 1\).*sum_duplicates"):
        assert lengths(replacement_paths(matrix, 0, 1)) == [0.1, 0.7]


def test_of_tied_paths_the_one_with_fewest_edges_is_chosen():
    assert replacement_paths(triangle(1, 1, 2), "s", "t").path == ["s", "t"]


@pytest.mark.parametrize(
    ("G", "s", "message"),
    [
        (nx.DiGraph([("Zürich", "t")]), "zurich", "no node 'zurich'. Did you mean 'Zürich'"),
        (nx.DiGraph([(1, "t")]), "1", "no node '1'. Did you mean 1"),
        (nx.DiGraph(), ["s"], r"no node \['s'\]"),
        (sparse.eye_array(3), -1, "numbers 0 to 2"),
        (sparse.csr_array((2, 3)), 0, "must be square"),
        (sparse.eye_array(2, dtype=complex), 0, "must be real"),
        (np.eye(2), 0, "not ndarray"),
    ],
)
def test_a_bad_graph_or_node_is_named(G, s, message):
    with pytest.raises(InputError, match=message):
        replacement_paths(G, s, "t")


@pytest.mark.parametrize(
    ("option", "value", "allowed"),
    [
        ("method", "fast", "auto, naive"),
        ("z", 1, "2 or more"),
        ("z", 2.5, "whole number"),
        ("sample_rate", 1.5, "0 to 1"),
        ("sample_rate", math.nan, "0 to 1"),
        ("epsilon", "half", "0 to 1"),
        ("seed", -1, "0 or more"),
        ("verify", "no", "True or False"),
        ("weight", ["km"], "name of an edge attribute"),
    ],
)
def test_a_bad_option_gives_the_allowed_range(option, value, allowed):
    with pytest.raises(InputError, match=f"^{option} must .*{allowed}"):
        replacement_paths(triangle(1, 1, 3), "s", "t", **{option: value})


def test_an_unreachable_target():
    with pytest.raises(NoPathError, match="no path from 't' to 's'"):
        replacement_paths(triangle(1, 1, 3), "t", "s")


def test_a_negative_loop_or_undirected_link_is_a_negative_cycle():
    with pytest.raises(NegativeCycleError, match=r"s → a → s has total -0\.5 .*undirected link"):
        replacement_paths(triangle(-0.25, 1, 3, nx.Graph), "s", "t")
    G = triangle(1, 1, 3)
    G.add_edge("a", "a", weight=-1)
    with pytest.raises(NegativeCycleError, match="a → a has total -1") as caught:
        replacement_paths(G, "s", "t")
    assert pickle.loads(pickle.dumps(caught.value)).cycle == ["a"]


def test_a_long_negative_cycle_is_whole_in_the_error_and_short_in_the_message():
    G = nx.cycle_graph(500, create_using=nx.DiGraph)
    G[499][0]["weight"] = -500
    with pytest.raises(NegativeCycleError, match=r"11 → … \(500 nodes\) → 0 has total -1 ") as caught:
        replacement_paths(G, 3, 7)
    assert caught.value.cycle == list(range(500))


@pytest.mark.parametrize("method", ["apsp", "buckets", "sampled", "recursive", "reversed"])
def test_matrix_methods_refuse_a_big_graph_and_point_to_auto(method):
    with pytest.raises(LimitError, match="auto"):
        replacement_paths(nx.path_graph(MATRIX_NODES + 1), 0, MATRIX_NODES, method)
