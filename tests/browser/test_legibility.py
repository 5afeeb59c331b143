"""Every step, checked for overlap, overflow, small text and blanks, on many graphs and screens."""

from functools import cache

import pytest

from replpaths.lessons.course import TOPICS
from replpaths.lessons.setup.choose_ends import starting_ends
from replpaths.lessons.setup.examples import EXAMPLES, example
from tests.browser.player import flaws_in, open_built
from tests.lessons.building import MAIN, RELATED, on_example, on_graph
from tests.lessons.ordinary import MAKERS, ordinary

PROJECTOR = {"width": 1366, "height": 690}  # what the app's bars leave of 768


@cache
def ends_of(name):
    return starting_ends(ordinary(name))


@cache
def on_ordinary(key, name):
    return on_graph(key, ordinary(name), ends_of(name))


def flaws(page, lessons, folder):
    found = []
    for lesson in lessons:
        open_built(page, lesson, folder)
        found += flaws_in(page, lesson)
    return "\n".join(found)


# The related lessons and their examples are seen together, in test_on_every_screen and test_related.py.
OTHERS = {key: topic for key, topic in TOPICS.items() if key not in RELATED}


@pytest.mark.parametrize("name", [n for n in EXAMPLES if n not in {TOPICS[key].example for key in RELATED}])
def test_on_every_example(name, new_page, tmp_path):
    page = new_page(viewport=PROJECTOR)
    if name != "geant":  # which is busy enough to leave some weights to pointing
        open_built(page, on_example("home", name), tmp_path)
        assert page.locator(".weight").count() == example(name).number_of_edges()
    keys = [
        key
        for key, topic in OTHERS.items()
        if key in MAIN or name in (topic.example, "geant", "negative_weights")
    ]
    assert flaws(page, (on_example(key, name) for key in keys), tmp_path) == ""


@pytest.mark.parametrize("name", MAKERS)
def test_on_ordinary_graphs(name, new_page, tmp_path):
    keys = OTHERS if name in ("towns", "streets") else ("home", *MAIN)
    assert flaws(new_page(viewport=PROJECTOR), (on_ordinary(key, name) for key in keys), tmp_path) == ""


# Less the app's one bar, on the screens where it has one.
@pytest.mark.parametrize(
    "size", [(1024, 690), (1180, 740), (1200, 620), (911, 386), (390, 620), (844, 346)], ids=str
)
def test_on_every_screen(size, new_page, tmp_path):
    page = new_page(
        viewport={"width": size[0], "height": size[1]}, has_touch=min(size) < 380 or size[0] < 400
    )
    lessons = [
        *map(on_example, TOPICS),
        on_ordinary("compression", "towns"),
        on_ordinary("recursion", "roads_60"),
    ]
    assert flaws(page, lessons, tmp_path) == ""
