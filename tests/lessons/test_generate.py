import math
from itertools import combinations

import networkx as nx
import pytest

from replpaths import replacement_paths
from replpaths.formats import write_saved
from replpaths.lessons.course import TOPICS, build, fits_lesson
from replpaths.lessons.given.generate import FEWEST_NODES, KINDS, generate
from replpaths.lessons.given.settings import Settings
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


def test_the_recursion_has_work_to_do(kind):
    graph = generate(kind, 24, 0)
    found = replacement_paths(graph, "s", "t", "recursive", z=3, sample_rate=0.4).replacements
    assert len({item.length for item in found}) >= 3
    assert len({item.found_by.kind for item in found}) >= 2
    assert len(build(TOPICS["recursion"], graph, "s", "t", Settings()).frames) > 12
