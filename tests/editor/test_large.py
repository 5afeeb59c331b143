import random
from itertools import pairwise

import networkx as nx
import pytest
from streamlit.testing.v1 import AppTest

from replpaths import LimitError, lesson, replacement_paths
from replpaths.editor.cut import cut_out, size_for
from replpaths.editor.route_sketch import sketch
from replpaths.editor.solution import rounding_notices, solve
from replpaths.formats import read_bytes, write_csv, write_saved
from replpaths.graph.compact_graph import ArrayGraph
from replpaths.graph.network import to_network
from replpaths.lessons.setup.choose_ends import MOST_EDGES, starting_ends
from replpaths.limits import PATH_EDGES
from replpaths.site_folder import SITE
from replpaths.ui.state import cache
from replpaths.ui.state.choice import Choice, OwnGraph
from replpaths.ui.upload.uploaded_file import Upload


def town(seed, kind=nx.DiGraph):
    """A 40 by 5 grid with some streets missing, and many ties."""
    rng, graph = random.Random(seed), kind()
    for u, v in kind(nx.grid_2d_graph(40, 5)).edges:
        if u[1] == v[1] == 0 or rng.random() < 0.85:
            graph.add_nodes_from((str(node), {"pos": node}) for node in (u, v))
            graph.add_edge(str(u), str(v), weight=rng.randint(1, 4))
    return graph, "(0, 0)", "(39, 0)"


def chain(edges):
    graph = nx.DiGraph()
    nx.add_path(graph, map(str, range(edges + 1)), weight=1)
    return graph


def extra_by_search(graph, source, target, edge):
    without = nx.restricted_view(graph, [], [edge])
    if not nx.has_path(without, source, target):
        return None
    return nx.dijkstra_path_length(without, source, target) - nx.dijkstra_path_length(graph, source, target)


def test_detours_unfold_to_the_librarys_answers():
    graph, source, target = town(0)
    reports = []
    solution = solve(to_network(graph), source, target, lambda share, _: reports.append(share))
    assert solution.result() == replacement_paths(graph, source, target)
    assert reports == sorted(reports) and reports[-1] == 1


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.Graph])
@pytest.mark.parametrize("size", [10, 30, 150])
def test_a_cut_keeps_the_answers_that_it_claims(kind, size):
    graph, source, target = town(size, kind)
    solution = solve(to_network(graph), source, target)
    cut = cut_out(graph, solution, 20, size)
    ends = cut.graph.graph["source"], cut.graph.graph["target"]
    assert len(cut.graph) <= size
    assert not cut.whole and cut.edges <= 8 and (size < 150 or 20 in cut.kept)
    found = lesson("recursion", cut.graph).result.replacements
    assert size == 10 or any(r.found_by and r.found_by.level for r in found)
    for edge in cut.kept.values():
        assert extra_by_search(kind(cut.graph), *ends, edge) == extra_by_search(graph, source, target, edge)


def test_a_cut_says_which_answers_it_loses():
    graph = chain(3)
    nx.add_path(graph, ["0", *map(str, range(100, 130)), "2"], weight=1)
    nx.add_path(graph, ["2", "x", "3"], weight=1)
    solution = solve(to_network(graph), "0", "3")
    assert 0 in cut_out(graph, solution, 0, size_for(solution, 0)).kept
    cut = cut_out(graph, solution, 2, 10)
    assert 'an edge from "2" to "3" fails' in cut.account() and "1 of the path's 3 edges" in cut.account()


def test_the_sketch_is_a_map_only_where_the_routes_have_places():
    graph, source, target = town(1)
    solution = solve(to_network(graph), source, target)
    answer = solution.result().replacements[7]
    drawn = sketch(graph, solution, 7)
    points, stops, detour = drawn["points"], drawn["stops"], drawn["detour"]
    route = points[: detour["leave"] + 1] + points[stops:] + points[detour["rejoin"] : stops]
    assert [(x, -y) for x, y in route] == [graph.nodes[node]["pos"] for node in answer.path]
    del graph.nodes[source]["pos"]
    line = sketch(graph, solution, 7)["points"][:stops]
    assert all(a[0] < b[0] and a[1] == b[1] for a, b in pairwise(line))


@pytest.mark.parametrize("on_map", [False, True])
@pytest.mark.parametrize("rejoin", [1, 2], ids=["parallel", "past a node"])
def test_a_detour_of_one_edge_is_drawn_clear_of_p(rejoin, on_map):
    graph = nx.MultiDiGraph()
    graph.add_weighted_edges_from([("0", "1", 1), ("1", "2", 1), ("0", str(rejoin), 5)])
    if on_map:
        nx.set_node_attributes(graph, {node: (int(node), 0) for node in graph}, "pos")
    solution = solve(to_network(graph), "0", "2")
    drawn = sketch(graph, solution, 0)
    (start, _), (end, _) = drawn["points"][0], drawn["points"][rejoin]
    assert all(start < x < end and y < 0 for x, y in drawn["bends"])
    assert min(y for _, y in drawn["bends"]) < -(end - start) / 10
    assert bool(sketch(graph, solution, 1)["bends"]) == (rejoin == 2)


def test_an_endless_path_is_neither_offered_nor_solved():
    graph = chain(PATH_EDGES + 1)
    source, target = starting_ends(graph)
    assert int(target) - int(source) == MOST_EDGES
    with pytest.raises(LimitError, match="closer together"):
        solve(to_network(graph), "0", str(PATH_EDGES + 1))


def test_a_long_path_is_answered_but_its_paths_are_too_many_to_download():
    graph = chain(6000)
    graph.add_weighted_edges_from((str(i), str(i + 2), 3) for i in range(5999))
    app = AppTest.from_file(str(SITE / "app.py"), default_timeout=60)
    app.session_state.choice = Choice("own", OwnGraph(graph), ("0", "6000"))
    app.run().switch_page("pages/your_graph.py").run()
    assert set(app.dataframe[0].value["Length"]) == {6001}
    assert any("35,994,000 edges in all" in caption.value for caption in app.caption)


def test_the_notice_of_rounding_comes_with_the_solvers_warning():
    graph = chain(3)
    graph.edges["0", "1"]["weight"] = 0.1
    assert rounding_notices(to_network(graph)) == []
    graph.edges["1", "2"]["weight"] = 1 / 3
    with pytest.warns(UserWarning, match="rounded"):
        network = to_network(graph)
    assert f"{1 / 3} counts as 0.33333333333333." in rounding_notices(network)[0]


def test_undo_holds_on_to_one_large_graph_only():
    choice = Choice()
    small, *large = (OwnGraph(chain(edges)) for edges in (3, 200, 300, 400))
    for own in small, *large:
        choice.pick_own(own)
    assert [version.own for version in choice.past] == [None, small, large[1]]
    choice.undo()
    assert choice.own is large[1]
    choice.redo()
    assert choice.own is large[2]


def test_a_large_graph_is_solved_once_for_each_pair_of_ends(monkeypatch):
    asked = []
    monkeypatch.setattr(cache, "solve", lambda *given: asked.append(given[1:3]) or solve(*given))
    app = AppTest.from_file(str(SITE / "app.py"), default_timeout=60)
    app.session_state.choice = Choice("own", OwnGraph(chain(200)), ("0", "200"))
    app.run().run().switch_page("pages/your_graph.py").run()
    next(box for box in app.selectbox if box.label == "To").select("100").run()
    assert not app.exception
    assert asked == [("0", "200"), ("0", "100")]


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.Graph])
def test_arrays_give_the_same_cut_and_sketch_as_networkx(kind):
    graph, source, target = town(2, kind)
    reading = read_bytes(write_saved(graph).encode())

    def shown(graph):
        solution = solve(to_network(graph), source, target)
        return write_saved(cut_out(graph, solution, 20, 30).graph), sketch(graph, solution, 20)

    assert shown(reading.arrays) == shown(reading.graph)


@pytest.mark.parametrize("page", ["your_graph", "recursion", "compare"])
@pytest.mark.parametrize("back", [1, -300])
def test_a_large_upload_stays_as_arrays_on_every_page(page, back):
    graph = chain(200)
    graph.add_weighted_edges_from([("0", "200", 250), ("101", "100", back)])
    app = AppTest.from_file(str(SITE / "app.py"), default_timeout=60)
    choice = app.session_state.choice = Choice(upload=Upload(write_csv(graph).encode(), "chain.csv"))
    app.run()
    choice.pick_ends(("90", "110") if page == "compare" else ("0", "200"))
    app.switch_page(f"pages/{page}.py").run()
    assert isinstance(choice.own.graph, ArrayGraph) and not app.exception
    assert sum("negative cycle" in error.value for error in app.error) == (back < 0)
    if back > 0 and page != "compare":
        assert set(app.dataframe[0].value["Length"]) == {250}
