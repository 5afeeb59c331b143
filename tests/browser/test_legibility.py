"""Every step, checked for overlap, small text, missing names and words that point at nothing.

A lesson is stepped through once on each screen, with all the checks that are due there. On a projector,
the lessons' own examples are stepped through in the app, by test_lessons.py.
"""

import networkx as nx
import pytest

from replpaths.lessons.navigation import MAIN_PATH
from replpaths.lessons.setup.examples import EXAMPLES, example
from replpaths.lessons.tour import tour
from tests.browser.drawing import DRAWING_FLAWS, EDGE_FLAWS, tangles
from tests.browser.player import FLAWS, WORD_FLAWS, flaws_in, on_ordinary, play, press, resize
from tests.browser.stepping import together
from tests.lessons.building import MAIN, on_example, on_graph
from tests.lessons.ordinary import MAKERS, ordinary, town

# Less the app's bars, on the screens where it has them.
PROJECTOR, TABLET, PHONE, PHONE_ON_ITS_SIDE = (1366, 690), (1024, 690), (390, 620), (844, 346)


def on_towns():
    return [on_ordinary(key, "towns") for key in MAIN]


def with_words():
    return [tour(), *map(on_example, MAIN_PATH), *on_towns()]


def for_small_screens():
    own = map(on_example, ("splitting", "compression", "recursion"))
    return [*own, on_ordinary("home", "towns"), on_ordinary("compression", "roads_60")]


def related_with_long_names():
    return [on_example("alignment", words=("WWWWWMMMMM", "MMMMMAAAAA")), on_example("hardness", "abilene")]


def flaws(page, folder, due):
    """`due` has the lessons for each check."""
    found = []
    for lesson in {id(lesson): lesson for lessons in due.values() for lesson in lessons}.values():
        checks = [check for check, lessons in due.items() if id(lesson) in map(id, lessons)]
        play(page, lesson, folder)
        found += flaws_in(page, lesson, together(*checks))
    return "\n".join(found)


@pytest.fixture
def screen(shared_page):
    def of_size(size):
        resize(shared_page, size)
        return shared_page

    return of_size


def test_on_a_projector(screen, tmp_path):
    small = [on_ordinary(key, name) for key in ("home", "compression") for name in ("backwards", "towns")]
    keys = "undirected", "unweighted", "reversed"
    related = [on_graph(key, ordinary("towns"), taken="unweighted") for key in keys]
    due = {
        DRAWING_FLAWS: [*small, *(on_ordinary("compression", name) for name in MAKERS)],
        EDGE_FLAWS: small,
        FLAWS: related + related_with_long_names(),
        WORD_FLAWS: [tour(), *on_towns()],
    }
    assert flaws(screen(PROJECTOR), tmp_path, due) == ""


def test_on_a_tablet(screen, tmp_path):
    assert flaws(screen(TABLET), tmp_path, {DRAWING_FLAWS: for_small_screens()}) == ""


def test_on_a_phone(screen, tmp_path):
    due = {DRAWING_FLAWS: for_small_screens(), FLAWS: related_with_long_names(), WORD_FLAWS: with_words()}
    assert flaws(screen(PHONE), tmp_path, due) == ""


def test_on_a_phone_on_its_side(screen, tmp_path):
    due = {DRAWING_FLAWS: for_small_screens(), FLAWS: related_with_long_names()}
    assert flaws(screen(PHONE_ON_ITS_SIDE), tmp_path, due) == ""


def test_in_a_presentation(new_page, tmp_path):
    page = new_page(viewport={"width": 1024, "height": 768})
    play(page, tour(), tmp_path)
    press(page, "f")
    assert flaws(page, tmp_path, {WORD_FLAWS: with_words()}) == ""
    assert page.locator(".presenting").count() == 1


def test_every_edge_of_a_sample_has_its_weight(screen, tmp_path):
    page = screen(PROJECTOR)
    for name in EXAMPLES.keys() - {"two_words"}:  # whose grid has too many
        lesson = on_example("home", name)
        step = next(i for i, frame in enumerate(lesson.frames) if not (frame.figure or frame.inset))
        play(page, lesson, tmp_path, step)
        edges = {(frozenset((u, v)), weight) for u, v, weight in example(name).edges(data="weight")}
        assert page.locator(".weight").count() == len(edges), name


def with_branches():
    """Two loops beside P, and a tree of long names that hangs on t."""
    graph = nx.path_graph(5)
    for way in (0, 5, 6, 1), (0, 7, 8, 9, 2), (4, 10, 11, 12), (10, 13, 14, 15), (1, 16, 4):
        nx.add_path(graph, way, weight=150)
    return nx.relabel_nodes(graph, town), (town(0), town(4))


def test_the_stage_adds_no_crossing_where_edges_must_go_round_an_end_of_p(screen, tmp_path):
    grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(5, 8))
    planar = [on_graph("home", *case) for case in ((grid, (16, 21)), (grid, (10, 15)), with_branches())]
    tangled = on_graph("home", nx.complete_bipartite_graph(3, 3), (0, 1))
    for page in map(screen, (PROJECTOR, TABLET)):
        for lesson in planar:
            play(page, lesson, tmp_path)
            assert tangles(page) == [0, 0]
        play(page, tangled, tmp_path)
        assert tangles(page)[0] > 0
