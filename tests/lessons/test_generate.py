import math
from itertools import combinations

import networkx as nx
import pytest

from replpaths import replacement_paths
from replpaths.formats import write_saved
from replpaths.graph.network import to_network
from replpaths.lessons.course import TOPICS, fits_lesson, posed
from replpaths.lessons.setup.choose_settings import chosen_settings, works
from replpaths.lessons.setup.generate import FEWEST_NODES, KINDS, generate
from replpaths.limits import LESSON_NODES

pytestmark = pytest.mark.parametrize("kind", KINDS)


def test_every_size_has_its_path_on_the_line_and_a_way_round_each_edge(kind):
    for size in (*range(FEWEST_NODES, 24), 35, 90, LESSON_NODES):
        graph = generate(kind, size, seed=size)
        places = dict(graph.nodes(data="pos"))
        result = replacement_paths(graph, "s", "t")
        assert fits_lesson(graph)
        assert size - 7 < len(graph) <= size
        assert result.path == [node for node in graph if places[node][1] == 0]
        assert all(item.length > result.length for item in result.replacements)
        assert min(math.dist(*pair) for pair in combinations(places.values(), 2)) >= 70
        assert nx.is_negatively_weighted(graph) == (kind == "Negative weights")


def test_the_seed_fixes_the_graph(kind):
    first, again, other = (generate(kind, 24, seed) for seed in (1, 1, 2))
    assert write_saved(first) == write_saved(again)
    assert list(first.edges(data=True)) != list(other.edges(data=True))


@pytest.mark.parametrize("size", [18, 24, 60, LESSON_NODES])
def test_every_main_lesson_has_work_on_a_path_that_is_short_enough_to_read(kind, size):
    for seed in range(2):
        graph = generate(kind, size, seed)
        for key in "hitting_set", "compression", "recursion":
            topic, problem = TOPICS[key], posed(to_network(graph), "s", "t")
            assert works(topic, problem, chosen_settings(topic, problem, {})), (key, seed)
        assert len(problem.P_arcs) <= 8
