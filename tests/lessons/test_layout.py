"""The geometry of a scene, without a browser."""

import gc
import weakref
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from scipy.spatial import Delaunay

from replpaths.graph.network import to_network
from replpaths.graph.problem import make_problem
from replpaths.lessons.setup.choose_ends import starting_ends
from replpaths.lessons.setup.examples import example
from replpaths.lessons.setup.layout import lay_out
from replpaths.lessons.setup.scene import make_scene
from tests.lessons.geometry import Picture
from tests.lessons.ordinary import ordinary, town


def scene_of(graph, *ends):
    problem = make_problem(to_network(graph), *(ends or starting_ends(graph)))
    return make_scene(graph, problem.network, problem.P, problem.P_arcs)


def numbered(graph):
    return nx.convert_node_labels_to_integers(graph)


@pytest.mark.parametrize("name", ["backwards", "towns", "karate", "roads_60", "streets", "roads_140"])
def test_the_path_is_level_and_wide_and_no_nodes_overlap(name):
    picture = Picture.of(scene_of(ordinary(name)))
    line = picture.points[picture.path]
    assert np.ptp(line.imag) == 0 and np.diff(line.real).min() >= 90
    assert np.ptp(line.real) > np.ptp(picture.points.real) / 2
    assert not picture.overlaps()


@pytest.mark.parametrize(
    ("graph", "ends"),
    [
        (numbered(nx.grid_2d_graph(5, 6)), (0, 29)),
        (numbered(nx.triangular_lattice_graph(4, 8)), (0, 24)),
        (nx.ladder_graph(8), (1, 14)),
        (nx.wheel_graph(10), (1, 5)),
        (nx.circular_ladder_graph(5), (0, 7)),
        (nx.relabel_nodes(nx.frucht_graph(), town), (town(0), town(4))),
    ],
)
def test_a_planar_graph_is_drawn_clear(graph, ends):
    picture = Picture.of(scene_of(graph, *ends))
    assert picture.crossings() <= 1
    assert (picture.edges_over_nodes(), picture.short_edges()) == (0, 0)


def test_a_triangulated_map_with_long_names_has_few_crossings():
    points = np.random.default_rng(109).random((26, 2))
    graph = nx.Graph(
        pair for corners in Delaunay(points).simplices.tolist() for pair in combinations(corners, 2)
    )
    picture = Picture.of(scene_of(nx.relabel_nodes(graph, lambda node: f"Town {node}")))
    assert picture.crossings() <= 3 and not picture.overlaps()


def test_an_edge_goes_round_the_end_of_the_path():
    picture = Picture.of(scene_of(numbered(nx.grid_2d_graph(5, 5)), 11, 13))
    assert picture.crossings() == 0


def test_dots_fill_the_box_evenly():
    xy = np.array(scene_of(ordinary("roads_140")).positions)
    assert np.histogram2d(*xy.T, bins=3)[0].min() >= len(xy) / 9 / 2
    assert 1.5 < np.ptp(xy[:, 0]) / np.ptp(xy[:, 1]) < 2


def test_nodes_on_no_walk_do_not_move_the_others():
    graph = nx.DiGraph(numbered(nx.grid_2d_graph(3, 4)).edges)
    alone = np.array(scene_of(graph, 0, 11).positions)
    graph.add_edges_from((node % 6, node) for node in range(12, 24))
    scene = scene_of(graph, 0, 11)
    assert np.ptp(np.array(scene.positions)[:12] - alone, axis=0).max() < 0.21  # they are rounded
    picture = Picture.of(scene)
    assert (picture.overlaps(), picture.edges_over_nodes()) == (0, 0)


def test_it_is_the_same_every_time_and_follows_the_ends(monkeypatch):
    graph = ordinary("karate").copy()
    first = scene_of(graph)
    monkeypatch.setattr("replpaths.lessons.setup.scene.lay_out", lay_out)  # other tests remember its results
    other = scene_of(graph, "11", "25")
    assert scene_of(graph) == first != other
    assert len({other.positions[node][1] for node in other.path}) == 1


def test_a_layout_does_not_keep_its_graph_alive():
    graph = nx.cycle_graph(5)
    scene_of(graph, 0, 2)
    graph = weakref.ref(graph)
    gc.collect()
    assert graph() is None


def test_positions_that_put_the_path_on_a_line_are_kept():
    graph = example("five_kinds")
    own = np.array([xy for _, xy in graph.nodes(data="pos")]) * (1, -1)
    drawn = np.array(scene_of(graph).positions)
    assert drawn / drawn.max() == pytest.approx((own - own.min(axis=0)) / np.ptp(own, axis=0).max(), abs=1e-3)


@pytest.mark.parametrize(
    ("graph", "path"),
    [
        (nx.empty_graph(1), [0]),
        (nx.empty_graph(6), [0]),
        (nx.path_graph(2), [0, 1]),
        (nx.path_graph(60), range(60)),
        (nx.complete_graph(14), range(5)),
        (nx.star_graph(39), [1, 0, 2]),
        (nx.MultiGraph([(0, 0), (0, 1), (0, 1), (2, 3)]), [0, 1]),
    ],
)
def test_odd_graphs_get_a_place_for_each_node(graph, path):
    scene = make_scene(graph, to_network(graph), path, [])
    assert np.isfinite(scene.positions).all() and not Picture.of(scene).overlaps()
