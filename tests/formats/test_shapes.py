"""A random graph, written in each shape that people use, reads back as itself."""

import datetime
import json
import random

import pytest

from tests.formats.helpers import edges_of, read, workbook

TOWNS = ["Ash", "Birch Hill", "Cedar", "Dale End", "Élan", "Fir", "Gorse", "Holly", "Ivy 2", "O'Hare"]


class Case:
    """Nodes in a ring, so that each has an edge, with more edges at random."""

    def __init__(self, seed, naming):
        rng = random.Random(seed)
        size = rng.randint(5, 10)
        names = {"towns": TOWNS, "letters": "sabcdefght", "from 0": "0123456789", "from 1": range(1, 11)}
        self.nodes = list(map(str, names[naming]))[:size]
        pairs = [(u, v) for u in self.nodes for v in self.nodes if u < v]
        ring = map(sorted, zip(self.nodes, [*self.nodes[1:], self.nodes[0]], strict=True))
        chosen = sorted({*map(tuple, ring), *rng.sample(pairs, size)})
        self.edges = [(*rng.sample(pair, 2), rng.randint(1, 60)) for pair in chosen]
        self.backs = [(v, u, weight) for u, v, weight in self.edges[::2]]
        self.distances = {pair: rng.randint(1, 60) for pair in pairs}

    def after(self, node):
        return [(v, weight) for u, v, weight in self.edges if u == node]

    def row(self, node, none):
        return [dict(self.after(node)).get(v, 0 if v == node else none) for v in self.nodes]

    def before(self, index):
        return [self.distances[tuple(sorted((self.nodes[index], v)))] for v in self.nodes[:index]]


def table(rows, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def lists(head, entry, gap):
    return lambda c: "".join(
        head.format(u) + gap.join(entry.format(*pair) for pair in c.after(u)) + "\n" for u in c.nodes
    )


def with_totals(c):
    rows = [[*c.row(u, 0), sum(c.row(u, 0))] for u in c.nodes]
    rows.append(map(sum, zip(*rows, strict=True)))
    labels = [*c.nodes, "Total"]
    return table([["", *labels], *([label, *row] for label, row in zip(labels, rows, strict=True))])


def with_strays(c):
    rows = [["", *c.nodes], *([u, *c.row(u, 0)] for u in c.nodes), ["Source: the atlas"]]
    rows[2] += ["", "check this"]
    return table(rows)


def with_ways_back(c, heading, cell):
    return table(
        [["from", "to", "cost", heading], *([*e, cell(e[2], i % 2 == 0)] for i, e in enumerate(c.edges))]
    )


def minutes(c):
    rows = ([u, v, datetime.timedelta(seconds=weight)] for u, v, weight in c.edges)
    return workbook(Sheet=[["from", "to", "travel"], *rows])


def tgf(c):
    number = c.nodes.index
    nodes, edges = enumerate(c.nodes), ((number(u), number(v), weight) for u, v, weight in c.edges)
    return table([*nodes, ["#"], *edges], " ")


def tntp(c):
    rows = [["~", "init_node", "term_node", "capacity", "length", "free_flow_time", ";"]]
    rows += [["", u, v, 900, weight, 7, ";"] for u, v, weight in c.edges]
    return f"<NUMBER OF NODES> {len(c.nodes)}\n<END OF METADATA>\n" + table(rows, "\t")


def strict_dot(c):
    edges = "".join(
        f'"{u}" -> "{v}" [weight={weight}]; "{u}" -> "{v}" [color=red]\n' for u, v, weight in c.edges
    )
    return f"strict digraph {{ edge [weight=99]\n{edges}}}"


ANY, WORDS, NAMED = (
    ("towns", "letters", "from 0", "from 1"),
    ("letters", "from 0", "from 1"),
    ("towns", "letters"),
)
# For each shape: the names that it can hold, its writer, and the options that a user would set.
ONE_WAY = {
    "a: b(3), c(4)": (ANY, lists("{}: ", "{}({})", ", "), {}),
    "a -> b (3), c (4)": (ANY, lists("{} -> ", "{} ({})", ", "), {}),
    "a: (b, 3) (c, 4)": (ANY, lists("{}: ", "({}, {})", " "), {}),
    "a: b 3, c 4": (ANY, lists("{}: ", "{} {}", ", "), {}),
    "a: b:3 c:4": (WORDS, lists("{}: ", "{}:{}", " "), {}),
    "a b,3 c,4": (WORDS, lists("{}\t", "{},{}", "\t"), {}),
    "JSON dicts": (ANY, lambda c: json.dumps({u: dict(c.after(u)) for u in c.nodes}), {}),
    "JSON pairs": (ANY, lambda c: json.dumps({u: c.after(u) for u in c.nodes}), {}),
    "Python dicts": (ANY, lambda c: f"graph = { ({u: dict(c.after(u)) for u in c.nodes}) }", {}),
    "Python pairs": (ANY, lambda c: repr({u: c.after(u) for u in c.nodes}), {}),
    "Python triples": (ANY, lambda c: f"edges = {c.edges}", {}),
    "totals": (ANY, with_totals, {}),
    "stray cells": (NAMED, with_strays, {}),
    "two label columns": (
        NAMED,
        lambda c: table([["No", "Town", *c.nodes], *([i, u, *c.row(u, "")] for i, u in enumerate(c.nodes))]),
        {},
    ),
    "crosses": (["from 0"], lambda c: table((c.row(u, "X") for u in c.nodes), " "), {}),
    "999": (["from 0"], lambda c: table(c.row(u, 999) for u in c.nodes), {"no_edge": 999}),
    "a word": (["from 0"], lambda c: table(c.row(u, "none") for u in c.nodes), {"no_edge": "None"}),
    "n s t": (["from 1"], lambda c: table([[len(c.nodes), 1, 4], *(c.row(u, 0) for u in c.nodes)], " "), {}),
    "m n": (["from 1"], lambda c: table([[len(c.edges), len(c.nodes)], *c.edges], " "), {}),
    "nodes first": (ANY, lambda c: table([*zip(c.nodes), *c.edges]), {}),
    "two tables": (
        ANY,
        lambda c: table([["id", "x"], *((u, 0.5) for u in c.nodes), [], ["from", "to", "km"], *c.edges]),
        {},
    ),
    "TGF": (NAMED, tgf, {}),
    "TNTP": (["from 1"], tntp, {}),
    "units": (
        ANY,
        lambda c: table([["from", "to", "trip"], *((u, v, f"{w} km") for u, v, w in c.edges)]),
        {},
    ),
    "durations": (ANY, minutes, {}),
    "ends last": (
        ANY,
        lambda c: table(("Red", w, u, v) for u, v, w in c.edges),
        {"ends": ("column 3", "column 4")},
    ),
    "two pairs of ends": (
        ANY,
        lambda c: table(
            [["From zone", "To zone", "From stop", "To stop", "km"], *(("N", "S", *e) for e in c.edges)]
        ),
        {"ends": ("From stop", "To stop")},
    ),
    "separator": (ANY, lambda c: table(c.edges, "~"), {"separator": "~"}),
    "lines": (ANY, lambda c: table([["a", "b", 1], ["b", "a", 1], *c.edges]), {"lines": (3, None)}),
    "strict DOT": (ANY, strict_dot, {}),
}
WAYS_BACK = {
    "oneway": lambda c: with_ways_back(c, "oneway", lambda _, back: "no" if back else "yes"),
    "reverse_cost": lambda c: with_ways_back(c, "reverse_cost", lambda weight, back: weight if back else -1),
}
TRIANGLES = {
    "chart": lambda c: table([*c.before(i), u] for i, u in enumerate(c.nodes)),
    "labelled": lambda c: table([["", *c.nodes], *([u, *c.before(i), 0] for i, u in enumerate(c.nodes))]),
    "no header": lambda c: table([u, *c.before(i), 0] for i, u in enumerate(c.nodes)),
    "two label columns": lambda c: table([u, f"{i} High St", *c.before(i), 0] for i, u in enumerate(c.nodes)),
}


def cases(namings):
    return (Case(seed, naming) for naming in namings for seed in range(8))


def check(content, case, edges, **options):
    graph = read(content, **options).graph
    assert (sorted(graph), edges_of(graph)) == (sorted(case.nodes), sorted(edges)), content


@pytest.mark.parametrize("shape", ONE_WAY)
def test_one_way_edges(shape):
    namings, write, options = ONE_WAY[shape]
    for case in cases(namings):
        check(write(case), case, case.edges, **options)


@pytest.mark.parametrize("shape", WAYS_BACK)
def test_some_edges_with_a_way_back(shape):
    for case in cases(ANY):
        check(WAYS_BACK[shape](case), case, case.edges + case.backs)


@pytest.mark.parametrize("shape", TRIANGLES)
def test_triangles(shape):
    for case in cases(NAMED):
        links = [(*pair, distance) for pair, distance in case.distances.items()]
        check(TRIANGLES[shape](case), case, links, directed=False)
