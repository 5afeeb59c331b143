import math
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

from replpaths import InputError
from replpaths.editor import edits
from replpaths.editor.drawing import draw, tidy
from replpaths.formats import read_bytes, write_saved
from replpaths.lessons.setup.examples import example


def graph_of(*edges, kind=nx.MultiDiGraph):
    graph = kind()
    graph.add_weighted_edges_from(edges)
    return nx.freeze(graph)


def edges_of(graph):
    return sorted(graph.edges(keys=True, data="weight"))


TWINS = graph_of(("s", "a", 1), ("s", "a", 2), ("a", "t", 3))


def test_an_edit_touches_one_of_two_parallel_edges():
    assert edges_of(edits.remove_edge(TWINS, ("s", "a", 0))) == [("a", "t", 0, 3), ("s", "a", 0, 2)]
    assert edges_of(edits.reverse_edge(TWINS, ("s", "a", 1)))[:2] == [("a", "s", 0, 2), ("a", "t", 0, 3)]
    assert edges_of(edits.set_weight(TWINS, ("s", "a", 1), " −2.5"))[1:] == [
        ("s", "a", 0, 1),
        ("s", "a", 1, -2.5),
    ]
    assert edges_of(edits.add_edge(TWINS, "s", "a"))[-1] == ("s", "a", 2, 1)
    assert TWINS.edges["s", "a", 1]["weight"] == 2


def test_the_last_parallel_edge_is_the_newest():
    for graph, ends in (TWINS, "sa"), (TWINS.to_undirected(), "as"):
        edited = edits.set_weight(edits.add_edge(graph, *ends), (*ends, -1), "9")
        assert [edge["weight"] for edge in edited["s"]["a"].values()] == [1, 2, 9]


def test_nodes_are_added_renamed_and_removed():
    graph = nx.DiGraph()
    for _ in range(4):
        graph = edits.add_node(graph)
    assert list(graph) == ["s", "t", "a", "b"]
    renamed = edits.rename(TWINS, "a", "007")
    assert list(renamed) == ["s", "007", "t"]
    assert edges_of(renamed) == [("007", "t", 0, 3), ("s", "007", 0, 1), ("s", "007", 1, 2)]
    assert edges_of(edits.remove_node(TWINS, "s")) == [("a", "t", 0, 3)]


@pytest.mark.parametrize(
    ("edit", "values", "cause"),
    [
        (edits.rename, ("a", "t"), "already a node"),
        (edits.rename, ("a", ""), "needs a name"),
        (edits.set_weight, (("s", "a", 0), "nan"), "must be a number"),
        (edits.set_weight, (("s", "a", 2), "1"), "no longer there"),
        (edits.remove_edge, (("t", "s", -1),), "no longer there"),
        (edits.remove_edge, (("gone", "s", -1),), "no longer there"),
        (edits.add_edge, ("s", "gone"), "no longer there"),
        (edits.set_edges, ([("s", "t", "1"), ("s", " ", "1")],), "Row 2"),
        (edits.set_edges, ([("s", "t", None)],), "row 1"),
    ],
)
def test_a_bad_edit_names_its_cause(edit, values, cause):
    with pytest.raises(InputError, match=cause):
        edit(TWINS, *values)


def test_a_removed_end_passes_to_its_neighbour():
    chain = graph_of(("x", "y", 1), ("s", "a", 1), ("a", "b", 1), ("b", "t", 1))
    assert edits.ends_after(chain, edits.remove_node(chain, "s"), "s", "t") == ("a", "t")
    assert edits.ends_after(chain, edits.remove_node(chain, "t"), "s", "t") == ("s", "b")


def test_nodes_from_the_table_get_places_of_their_own():
    drawing = draw(example("first_steps"), [])
    grown = drawing.of(edits.set_edges(drawing.graph, [("b", new, "1") for new in "pqr"]))
    assert np.array_equal(grown.pixels()[:-3], drawing.pixels())
    assert min(math.dist(*pair) for pair in combinations(grown.pixels(), 2)) > 70


def test_a_drag_on_a_map_moves_one_node_in_degrees():
    places = {"s": (12.48, 41.89), "a": (12.49, 41.90), "t": (12.51, 41.89)}
    graph = edits.rebuilt(TWINS, {node: {"pos": pos} for node, pos in places.items()})
    graph.graph["geographic"] = True
    drawing = draw(graph, [])
    x, y = drawing.pixels()[1]
    moved = edits.change_node(drawing.graph, "a", **drawing.position(x, y - 10))
    after = dict(read_bytes(write_saved(moved).encode()).graph.nodes(data="pos"))
    longitude, latitude = after.pop("a")
    assert longitude == pytest.approx(12.49)
    assert 41.90 < latitude < 41.905
    assert after == {"s": places["s"], "t": places["t"]}
    assert dict(tidy(graph, [0, 1, 2]).graph.nodes(data="pos")) == places
