"""What the browser may answer when it is asked for its graphs."""

import networkx as nx
import pytest

from replpaths.formats import write_saved
from replpaths.ui.state.browser_storage import from_browser, to_browser
from replpaths.ui.state.choice import Choice

GOOD = {"name": "good", "saved": write_saved(nx.DiGraph([("s", "t", {"weight": 1})])), "ends": ["s", "t"]}


@pytest.mark.parametrize(
    "damaged", [None, 7, "abc", [], {}, {"saved": 7}, {"saved": "{"}, {"saved": write_saved(nx.Graph())}]
)
def test_a_damaged_graph_gets_a_message_and_leaves_the_others(damaged):
    choice = Choice()
    from_browser(choice, [damaged, GOOD])
    assert [own.name for own in choice.kept.graphs] == ["good"]
    assert ["could not be opened" in text for _, text in choice.messages] == [True]
    assert to_browser(choice)["damaged"] == [damaged]


@pytest.mark.parametrize(
    "fault", [{"ends": [[], {}]}, {"ends": "st"}, {"ends": ["s", "gone"]}, {"name": "\ud800"}, {"name": [1]}]
)
def test_a_graph_with_a_damaged_name_or_ends_still_opens(fault):
    choice = Choice()
    from_browser(choice, [GOOD | fault])
    choice.pick_kept()
    subject = choice.subject("")
    assert (subject.source, subject.target) == ("s", "t")
    assert choice.own.name.encode() and not choice.messages
