import base64
import random
import zlib
from urllib.parse import parse_qsl

import networkx as nx
import pytest

from replpaths.errors import InputError
from replpaths.formats import write_saved
from replpaths.lessons.setup.examples import practice_key
from replpaths.lessons.setup.settings import Settings
from replpaths.ui.state.address import from_query, full_query, to_query
from replpaths.ui.state.choice import OWN, Choice, OwnGraph

# A link in version 1 of the format. It must open in every later release.
VERSION_1 = (
    "v=1&graph=own&s=a&t=c&z=4&sample_rate=0.2&verify=0&seed=9&epsilon=0.3&k=2&chosen=1&data=eNpljDEKwzAM"
    "APe8Qmh2CoZ26VMaPBhbTQKNbWS3S8jPsvVjVTw0oV0EupNubgDwHnmyBa-ATOmRbBly27NNA6pNv4jzGIN4XXc_MrlCXkDhJ1UW"
    "oqcsoJMFYMZgJ9qCFhf1g27vlUc3_AuHixBTe-T7Q6-Tjto_FejTxaijcjLOX7QfVtFqs4WbpfkAUUc_WA"
)


def test_a_version_1_link_opens_whole():
    subject = from_query(dict(parse_qsl(VERSION_1))).subject("bridge")
    assert list(subject.graph.edges(data="weight")) == [
        ("a", "Zürich", 1.5),
        ("a", "c", 4),
        ("Zürich", "c", -1),
    ]
    assert (subject.source, subject.target) == ("a", "c")
    assert subject.settings == Settings(
        z=4, sample_rate=0.2, verify=False, seed=9, epsilon=0.3, k=2, chosen=(1,), short="length"
    )


@pytest.mark.parametrize(
    "changes", [{}, {"z": 5, "verify": False}, {"short": "length"}, {"chosen": ()}, {"chosen": (9, 12)}]
)
def test_a_choice_survives_the_address(changes):
    choice = Choice("five_kinds", None, ("v2", "v8"), changes)
    assert from_query(to_query(choice)) == choice
    assert from_query(full_query(choice.subject("bridge"))).subject("geant") == choice.subject("bridge")


def test_a_large_graph_does_not_travel():
    rng, graph = random.Random(0), nx.gnm_random_graph(150, 1500, seed=0)
    nx.set_edge_attributes(graph, {edge: rng.randrange(10**9) for edge in graph.edges}, "weight")
    choice = Choice(OWN, OwnGraph(nx.relabel_nodes(graph, str)))
    assert full_query(choice.subject("bridge")) is None
    assert from_query(to_query(choice)).awaited == choice.own.fingerprint
    with pytest.raises(InputError, match="too large"):
        from_query(to_query(Choice(OWN, OwnGraph(nx.path_graph(map(str, range(200)))))))


def packed(raw):
    return {"graph": OWN, "data": base64.urlsafe_b64encode(zlib.compress(raw)).decode()}


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ({"v": "3"}, "version 3"),
        ({"short": "hops"}, "short must be"),
        ({"graph": "../secret"}, "no example"),
        ({"z": "many"}, "z cannot be"),
        ({"z": "1"}, "from 2 to 20"),
        ({"sample_rate": "nan"}, "from 0 to 1"),
        ({"graph": "bridge", "s": "nowhere"}, "no node 'nowhere'"),
        ({"graph": OWN, "data": "ü!"}, "damaged"),
        (packed(b" " * 5_000_000), "unpacks to more"),
        (packed(b"[1, 2]"), "saved graph"),
        (packed(write_saved(nx.DiGraph()).encode()), "no node"),
    ],
)
def test_a_damaged_link_names_its_fault(query, cause):
    with pytest.raises(InputError, match=cause):
        from_query(query)


def test_a_practice_graph_travels_whole():
    choice = Choice(practice_key(20, 7))
    mine, theirs = choice.subject(""), from_query(to_query(choice)).subject("")
    assert to_query(choice)["graph"] == OWN
    assert list(mine.graph.edges(data="weight")) == list(theirs.graph.edges(data="weight"))


def test_what_an_old_link_only_implies_goes_with_its_graph():
    choice = from_query({"graph": "geant", "seed": "4"})
    assert (choice.changes["short"], choice.changes["sample_rate"]) == ("length", 0.15)
    choice.pick_graph("abilene")
    assert choice.changes == {"seed": 4}
