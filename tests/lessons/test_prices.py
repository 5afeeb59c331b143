from fractions import Fraction
from itertools import pairwise

import networkx as nx
import pytest

from replpaths.lessons.course import TOPICS, build
from replpaths.lessons.setup.settings import Settings
from tests import brute
from tests.lessons.building import on_example


def lesson_on(G):
    return build(TOPICS["prices"], G, "s", "t", Settings())


def value(cell):
    return None if cell.text in ("none", "nothing") else Fraction(cell.text.replace("−", "-"))


def in_tenths(G):
    for *_, attributes in G.edges(data=True):
        attributes["weight"] /= 10
    return G


@pytest.mark.parametrize("family", brute.FAMILIES)
@pytest.mark.parametrize("seed", range(3))
def test_prices_and_the_most_vital_edge_equal_brute_force(family, seed):
    G = brute.FAMILIES[family](seed)
    lesson = lesson_on(in_tenths(G) if seed else G)
    P, arcs = [lesson.scene.names[node] for node in lesson.scene.path], brute.arcs_of(G)
    costs = [min(arc[2] for arc in arcs if arc[:2] == edge) for edge in pairwise(P)]
    extras = [None if d is None else d - sum(costs) for d in brute.replacement_lengths(G, P)]
    prices = [None if extra is None else extra + cost for extra, cost in zip(extras, costs, strict=True)]
    assert list(map(value, lesson.frames[-1].strip.cells)) == prices
    for step, price in zip(lesson.edge_frames, prices, strict=True):
        question = lesson.frames[step].question
        assert list(map(brute.exact, question.accepted)) == ([] if price is None else [price])
        assert question.none_is_right == (price is None)
    worst = None if None in extras else max(extras)
    vital = next(frame for frame in lesson.frames if frame.line == "vital")
    assert [cell.tone == "new" for cell in vital.strip.cells] == [extra == worst for extra in extras]


@pytest.mark.parametrize("family", ["random", "long_detours", "negative", "undirected"])
def test_each_trial_bid_ends_as_an_auction_among_all_paths_would(family):
    G = brute.FAMILIES[family](1)
    lesson = lesson_on(G)
    P = [lesson.scene.names[node] for node in lesson.scene.path]
    last = [frame for frame in lesson.frames if frame.key.startswith("why-bid")][-1]
    p, cost = next((p, value(cell)) for p, cell in enumerate(last.strip.cells) if cell.tone == "new")
    others = brute.distance(brute.arcs_of(G), "s", "t") - cost
    way_round = brute.replacement_lengths(G, P)[p]
    rows = [tuple(map(value, row)) for row in last.tables[0].rows]
    for bid, length, paid, profit in rows:
        assert length == others + bid
        assert paid == (way_round - others if length <= way_round else None)
        assert profit == (0 if paid is None else paid - cost)
    assert rows[-1][2] is None
    assert {bid: profit for bid, *_, profit in rows}[cost] == max(row[3] for row in rows)


def test_the_bill_leaves_out_the_bridge():
    paid, unbounded = (frame.caption for frame in on_example("prices").frames if frame.line == "total")
    assert "17 for the 4 edges with a price, where the true cost is 6. The difference of 11" in paid
    assert "no limit" in unbounded


def test_a_lone_edge_has_no_price_and_no_bids_to_try():
    frames = lesson_on(nx.DiGraph([("s", "t")])).frames
    assert [cell.text for cell in frames[-1].strip.cells] == ["none"]
    assert not any(frame.key.startswith("why-bid") for frame in frames)
