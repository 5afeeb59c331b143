"""Every step's drawing, checked for overlap, small text and missing names, on many graphs and screens."""

from functools import cache

import networkx as nx
import pytest

from replpaths.lessons.course import TOPICS
from replpaths.lessons.setup.choose_ends import starting_ends
from replpaths.lessons.setup.examples import EXAMPLES, example
from tests.browser.drawing import DRAWING_FLAWS, EDGE_FLAWS, flaws_in, tangles
from tests.browser.player import open_built
from tests.lessons.building import on_example, on_graph
from tests.lessons.ordinary import MAKERS, ordinary, town

PROJECTOR = {"width": 1366, "height": 690}  # what the app's bars leave of 768
ALL_FLAWS = f"() => [...({DRAWING_FLAWS})(), ...({EDGE_FLAWS})()]"


@cache
def on_ordinary(key, name):
    return on_graph(key, ordinary(name), starting_ends(ordinary(name)))


def flaws(page, lessons, folder, check=DRAWING_FLAWS):
    found = []
    for lesson in lessons:
        open_built(page, lesson, folder)
        found += flaws_in(page, lesson, check)
    return "\n".join(found)


def test_each_lesson_on_its_own_sample(new_page, tmp_path):
    assert flaws(new_page(viewport=PROJECTOR), map(on_example, TOPICS), tmp_path, ALL_FLAWS) == ""


def test_every_edge_of_a_sample_has_its_weight(new_page, tmp_path):
    page = new_page(viewport=PROJECTOR)
    for name in EXAMPLES.keys() - {"two_words"}:  # whose grid has too many
        lesson = on_example("home", name)
        step = next(i for i, frame in enumerate(lesson.frames) if not (frame.figure or frame.inset))
        open_built(page, lesson, tmp_path, f"?step={step}")
        edges = {(frozenset((u, v)), weight) for u, v, weight in example(name).edges(data="weight")}
        assert page.locator(".weight").count() == len(edges), name


@pytest.mark.parametrize("name", MAKERS)
def test_on_ordinary_graphs(name, new_page, tmp_path):
    small = name in ("backwards", "towns")
    lessons = (on_ordinary(key, name) for key in (("home", "compression") if small else ("compression",)))
    check = ALL_FLAWS if small else DRAWING_FLAWS
    assert flaws(new_page(viewport=PROJECTOR), lessons, tmp_path, check) == ""


def with_branches():
    """Two loops beside P, and a tree of long names that hangs on t."""
    graph = nx.path_graph(5)
    for way in (0, 5, 6, 1), (0, 7, 8, 9, 2), (4, 10, 11, 12), (10, 13, 14, 15), (1, 16, 4):
        nx.add_path(graph, way, weight=150)
    return nx.relabel_nodes(graph, town), (town(0), town(4))


@pytest.mark.parametrize("width", [1366, 1024])
def test_the_stage_adds_no_crossing_where_edges_must_go_round_an_end_of_p(width, new_page, tmp_path):
    page = new_page(viewport={"width": width, "height": 690})
    grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(5, 8))
    for graph, ends in (grid, (16, 21)), (grid, (10, 15)), with_branches():
        open_built(page, on_graph("home", graph, ends), tmp_path)
        assert tangles(page) == [0, 0]
    open_built(page, on_graph("home", nx.complete_bipartite_graph(3, 3), (0, 1)), tmp_path)
    assert tangles(page)[0] > 0


# Less the app's one bar, on the screens where it has one.
@pytest.mark.parametrize("size", [(1024, 690), (390, 620), (844, 346)], ids=str)
def test_on_smaller_screens(size, new_page, tmp_path):
    page = new_page(viewport={"width": size[0], "height": size[1]})
    lessons = [
        *map(on_example, ("splitting", "compression", "recursion")),
        on_ordinary("home", "towns"),
        on_ordinary("compression", "roads_60"),
    ]
    assert flaws(page, lessons, tmp_path) == ""
