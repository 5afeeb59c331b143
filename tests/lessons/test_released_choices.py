"""What an address leaves open is still chosen as it was when the address was written."""

import pytest

from replpaths.lessons.course import TOPICS
from replpaths.ui.state.address import from_query, to_query
from replpaths.ui.state.browser_storage import from_browser
from replpaths.ui.state.choice import Choice, OwnGraph
from tests.lessons.ordinary import roads

GRAPH = roads(16, 3, 0, str, lambda d: round(90 * d) + 1)
RELEASED = "11", "14", 2, 0  # s, t, Z and the seed for Compression at c1323f7


def chosen(choice):
    subject = choice.subject("", TOPICS["compression"])
    return subject.source, subject.target, subject.settings.z, subject.settings.seed


def uploaded():
    choice = Choice()
    choice.pick_own(OwnGraph(GRAPH))
    return choice


@pytest.mark.parametrize("ends", [{}, {"s": RELEASED[0], "t": RELEASED[1]}])
def test_a_released_address_keeps_its_choices_through_a_reload(ends):
    choice = from_query({"v": "2", "graph": "own", "data": to_query(uploaded())["data"]} | ends)
    assert chosen(choice) == chosen(from_query(to_query(choice))) == RELEASED


def test_a_stored_graph_keeps_its_choices():
    choice = Choice()
    from_browser(choice, {"name": "roads", "saved": OwnGraph(GRAPH).saved, "ends": None})
    choice.pick_kept()
    assert chosen(choice) == RELEASED


def test_an_upload_gets_the_latest_rules_and_its_address_keeps_them():
    choice = uploaded()
    query = to_query(choice)
    assert chosen(choice) == chosen(from_query(query)) != RELEASED
    del query["data"]
    reloaded = from_query(query | {"kept": choice.own.fingerprint})
    from_browser(reloaded, {"name": "roads", "saved": choice.own.saved, "ends": None})
    assert chosen(reloaded) == chosen(choice)
