import csv
import io
import json
import tracemalloc

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from replpaths import replacement_paths
from replpaths.errors import InputError
from replpaths.formats import TEMPLATE, answers, write_csv, write_graphml, write_saved
from replpaths.result import Replacement, Result, Route
from tests.formats.helpers import edges_of, read
from tests.formats.samples import SAVED

AWKWARD = [
    "=1+1",
    "'=x",
    "-1",
    "-a",
    "@b",
    "+",
    "#c",
    "% d",
    "a,b",
    'q"',
    "a;b",
    "a\nb",
    "007",
    "NA",
    "source",
    "a -> b",
    "1",
    "2",
]
names = st.sampled_from(AWKWARD) | st.text(
    st.characters(exclude_categories=["C"]), min_size=1, max_size=5
).map(str.strip).filter(bool)
numbers = (
    st.integers(-(10**20), 10**20)
    | st.floats(allow_nan=False, allow_infinity=False)
    | st.sampled_from([0, 1, 1.234])
)
points = st.tuples(st.floats(-90, 90), st.floats(-90, 90))


@st.composite
def graphs(draw):
    graph = draw(st.sampled_from([nx.MultiGraph, nx.MultiDiGraph]))()
    nodes = draw(st.lists(names, min_size=1, max_size=6, unique=True))
    for node in nodes:
        graph.add_node(node, **draw(st.fixed_dictionaries({}, optional={"pos": points, "stage": points})))
    node = st.sampled_from(nodes)
    graph.add_weighted_edges_from(draw(st.lists(st.tuples(node, node, numbers), max_size=8)))
    extras = {
        "source": node,
        "target": node,
        "title": names,
        "about": names,
        "credit": names,
        "geographic": st.just(True),
    }
    graph.graph.update(draw(st.fixed_dictionaries({}, optional=extras)))
    return graph


@settings(max_examples=150, deadline=None, derandomize=True, database=None)
@given(graphs())
def test_a_written_graph_reads_back_the_same(graph):
    copies = {write: read(write(graph)).graph for write in (write_saved, write_csv, write_graphml)}
    for copy in copies.values():
        assert (copy.is_directed(), set(copy), edges_of(copy)) == (
            graph.is_directed(),
            set(graph),
            edges_of(graph),
        )
    saved = copies[write_saved]
    assert (list(saved.nodes(data=True)), saved.graph) == (list(graph.nodes(data=True)), graph.graph)
    assert write_saved(saved) == write_saved(graph)
    assert list(copies[write_graphml].nodes(data="pos")) == list(graph.nodes(data="pos"))


def test_the_saved_format_has_a_node_or_an_edge_on_each_line():
    graph = nx.DiGraph([(1, 2, {"weight": np.int64(3)})], source=1)
    graph.nodes[1]["pos"] = np.array([0.5, 2.0])
    assert write_saved(graph) == (
        '{\n  "format": "replpaths-graph",\n  "version": 1,\n  "directed": true,\n  "source": "1",\n'
        '  "nodes": [\n    {"name": "1", "pos": [0.5, 2]},\n    {"name": "2"}\n  ],\n'
        '  "edges": [\n    ["1", "2", 3]\n  ]\n}\n'
    )
    assert len(read(write_saved(nx.Graph())).graph) == 0


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"version": 2, "nodes": {}}, "version 2.*Upgrade"),
        ({"directed": "yes"}, "true or false"),
        ({"source": "x"}, "not among its nodes"),
        ({"source": "x", "target": "y"}, "The source.*not among its nodes"),
        ({"edges": [["s", "x", 1]]}, "Edge 1.*not among its nodes"),
        ({"edges": [["s", "t", None]]}, "Edge 1"),
        ({"nodes": [{"name": "s"}, {"name": "s"}]}, "Node 2.*repeats"),
        ({"nodes": [{"name": "s", "pos": [1]}]}, "two numbers"),
    ],
)
def test_a_faulty_saved_graph(change, cause):
    with pytest.raises(InputError, match=cause):
        read(json.dumps(json.loads(SAVED) | change))


def test_a_formula_stays_text_in_a_spreadsheet():
    graph = nx.DiGraph([("=1+1", "-3", {"weight": -2}), ("-3", "@x;=y")])
    assert write_csv(graph).splitlines()[1:] == ["'=1+1,-3,-2,Directed", '"-3","\'@x;=y",1,"Directed"']


def test_networkx_reads_the_graphml():
    graph = read(TEMPLATE).graph
    assert edges_of(nx.parse_graphml(write_graphml(graph))) == edges_of(graph)
    assert nx.has_path(graph, "s", "t")


RESULT = Result(
    ["=s", "a", "t"],
    2,
    [Replacement(("=s", "a"), -3.5, ["=s", "x", "t"]), Replacement(("a", "t"), None, None)],
)


def test_answers():
    assert json.loads("".join(answers.answers_json(RESULT))) == {
        "path": ["=s", "a", "t"],
        "length": 2,
        "replacements": [
            {"edge": ["=s", "a"], "length": -3.5, "path": ["=s", "x", "t"]},
            {"edge": ["a", "t"], "length": None, "path": None},
        ],
    }
    assert list(csv.reader(io.StringIO("".join(answers.answers_csv(RESULT))))) == [
        ["from", "to", "length", "path"],
        ["'=s", "a", "-3.5", "'=s -> x -> t"],
        ["a", "t", "", ""],
    ]
    assert "".join(answers.answers_table(RESULT)).splitlines() == [
        "Shortest path: =s -> a -> t",
        "Length: 2",
        "",
        "Failed edge   Length  Replacement path",
        "=s -> a         -3.5  =s -> x -> t",
        "a -> t       cut off",
    ]


def test_routes():
    routes = [Route(4, ["@s", "t\x1b"])]
    assert json.loads("".join(answers.routes_json(routes))) == [{"length": 4, "path": ["@s", "t\x1b"]}]
    assert "".join(answers.routes_csv(routes)) == "rank,length,path\n1,4,'@s -> t\x1b\n"
    assert "".join(answers.routes_table(routes)) == "Rank  Length  Path\n1          4  @s -> t\n"


@pytest.mark.parametrize("write", [answers.answers_table, answers.answers_csv, answers.answers_json])
def test_answers_are_written_without_keeping_their_paths(write):
    ladder = nx.path_graph(601, nx.DiGraph)
    ladder.add_edges_from((node, node + 2) for node in range(0, 600, 2))
    result = replacement_paths(ladder, 0, 600)
    tracemalloc.start()
    size = sum(map(len, write(result)))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert size > 400_000 and peak < size / 2
