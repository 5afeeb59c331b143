"""The sweep on graphs too big for brute force, and auto's change of course."""

from collections import defaultdict

import networkx as nx
import pytest

from benchmarks import graphs
from replpaths.graph.network import to_network
from replpaths.graph.problem import make_problem
from replpaths.notes import silent
from replpaths.result import to_result
from replpaths.solvers import METHODS, naive, sweep
from replpaths.solvers.options import Options
from tests import brute


def watch(graph, method):
    problem = make_problem(to_network(graph), 0, graph.shape[0] - 1)
    notes = defaultdict(list)
    answers = METHODS[method](problem, Options(), lambda step, **values: notes[step].append(values))
    return to_result(problem, answers), notes


@pytest.mark.parametrize("method", ["sweep", "auto"])
@pytest.mark.parametrize(
    "graph",
    [graphs.grid(15), graphs.shifted(graphs.dense(90)), graphs.trap(graphs.grid(15), 20, through=True)],
    ids=["grid", "dense", "trap"],
)
def test_larger_graphs_equal_a_loop_on_networkx(graph, method):
    result, _ = watch(graph, method)
    G, t = graphs.to_networkx(graph), graph.shape[0] - 1
    for r in result.replacements:
        damaged = nx.restricted_view(G, [], [r.edge])
        assert r.length == nx.path_weight(damaged, r.path, "weight")
        assert r.length == nx.bellman_ford_path_length(damaged, 0, t)
        assert nx.is_simple_path(damaged, r.path) and (r.path[0], r.path[-1]) == (0, t)


def test_auto_leaves_little_to_compiled_searches_on_a_grid():
    result, notes = watch(graphs.grid(40), "auto")
    swept, *compiled = notes["search"]
    assert swept["nodes"] < 40 * 40 and len(compiled) <= 3 < len(result.replacements)


def test_auto_changes_course_in_the_worst_case_and_the_sweep_does_not():
    trap = graphs.trap(graphs.grid(20), 50)
    (search,) = watch(trap, "sweep")[1]["search"]
    assert search["edges"] == 50 and search["nodes"] > 50 * 400
    _, notes = watch(trap, "auto")
    assert notes["change_course"][0]["edge"] < 10
    assert sum(search["edges"] for search in notes["search"]) == 50
    assert [progress["done"] for progress in notes["progress"]] == list(range(1, 51))


def test_auto_does_not_sweep_the_whole_graph_for_a_dead_end_at_t():
    G = graphs.to_networkx(graphs.grid(40))
    G.add_edge(len(G) - 1, len(G), weight=1)
    result, notes = watch(nx.to_scipy_sparse_array(G), "auto")
    assert notes["change_course"][0]["edge"] >= len(result.replacements) - 3
    assert notes["search"][0]["nodes"] < 40 * 40 and result.replacements[-1].length is None


@pytest.mark.parametrize("family", ["zero_cycles", "undirected"])
def test_the_course_may_change_at_any_edge(family):
    G = brute.FAMILIES[family](2)
    problem = make_problem(to_network(G), "s", "t")
    stops = set()
    for budget in range(0, 1000, 15):
        answers = sweep.solve_within(problem, budget, budget, silent)
        stops.add(len(answers))
        answers += naive.solve(problem, Options(), first=len(answers))
        brute.check_result(G, "s", "t", to_result(problem, answers))
    assert len(stops) > 3
