import json

import networkx as nx
import pytest

from replpaths.errors import InputError
from replpaths.formats import AmbiguousError
from tests.formats.helpers import edges, edges_of, notices, read
from tests.formats.samples import EDGES, GML, GRAPHML, SAMPLES


@pytest.mark.parametrize(("format", "text"), SAMPLES, ids=[format for format, _ in SAMPLES])
def test_each_format_is_told_by_its_content(format, text):
    for content in (text, ("\n" + text).replace("\n", "\r\n").encode("utf-16")):
        reading = read(content, "misnamed.csv")
        assert (reading.format, reading.directed, edges_of(reading.graph)) == (format, True, EDGES)
        assert list(reading.graph) == ["s", "Zürich", "t"]
        assert reading.graph.nodes["s"].get("pos") == (None if text is GRAPHML else (15, -20))
    assert edges(text, format=format) == EDGES


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize(
    "write",
    [
        nx.generate_graphml,
        nx.generate_gexf,
        nx.generate_gml,
        nx.generate_pajek,
        lambda graph: [json.dumps(nx.node_link_data(graph, edges="links"))],
        lambda graph: [json.dumps(nx.cytoscape_data(graph))],
    ],
)
def test_what_networkx_writes(write, kind):
    graph = kind()
    graph.add_weighted_edges_from([("a", "b c", 2), ("b c", "é", -0.5), ("a", "b c", 3), ("é", "é", 0)])
    graph.add_node("alone")
    found = read("\n".join(write(graph))).graph
    assert (type(found), list(found), edges_of(found)) == (kind, list(graph), edges_of(graph))


def test_xml_in_its_declared_encoding():
    assert edges(GRAPHML.replace("UTF-8", "ISO-8859-1").encode("latin-1")) == EDGES


def test_osmnx_is_a_map_with_lengths():
    graph = nx.MultiDiGraph(crs="epsg:4326")
    graph.add_node(1, x="8.5", y="47.4")
    graph.add_edge(1, 2, length="12.5", travel_time="3", osmid="99", maxspeed="30")
    reading = read("\n".join(nx.generate_graphml(graph)))
    assert edges_of(reading.graph) == [("1", "2", 12.5)]
    assert (reading.graph.graph, reading.graph.nodes["1"]) == ({"geographic": True}, {"pos": (8.5, 47.4)})


def test_nodes_that_share_a_label_stay_distinct():
    text = '*Vertices 4\n1 "x"\n2 "x"\n3 "x (1)"\n*Edges\n1 2\n3 4'
    assert list(read(text).graph) == ["x (1) (1)", "x (2)", "x (1)", "4"]
    assert "share a label" in notices(text)


def test_gexf_leaves_out_its_defaults():
    reading = read(
        '<gexf><graph><edge source="a" target="b"/><edge source="b" target="c" weight="8.0"/></graph></gexf>'
    )
    assert (reading.directed, reading.notices) == (False, [])
    assert edges_of(reading.graph) == [("a", "b", 1), ("b", "c", 8)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("*Vertices 3\n*Arcslist\n1 2 3", [("1", "2", 1), ("1", "3", 1)]),
        ("*vertices 3\n*arcs\n1 2 4\n*edges\n2 3 c Red", [("1", "2", 4), ("2", "3", 1), ("3", "2", 1)]),
        ("*Vertices 2\n1 a\n2 b\n*Matrix\n0 3\n0 0", [("a", "b", 3)]),
        ("*Vertices 3 1\n*Matrix\n0 3", [("1", "3", 3)]),
        ("graph { a -- b -- c [weight=3] }", [("a", "b", 3), ("b", "c", 3)]),
        ("digraph{a,b->c[weight=-2]}", [("a", "c", -2), ("b", "c", -2)]),
        ("digraph { {edge [weight=5] a -> b} b -> c }", [("a", "b", 5), ("b", "c", 1)]),
        ("strict digraph { a -> b [weight=1]; a -> b [weight=2] }", [("a", "b", 2)]),
        (
            "digraph { a -> b [dir=back]; b -> c [dir=both]; a -> c [style=invis] }",
            [("b", "a", 1), ("b", "c", 1), ("c", "b", 1)],
        ),
        ('digraph { node [label="\\N"]; "a\\"" + "b" -> 1.5 }', [('a"b', "1.5", 1)]),
        ('[{"from": "a", "to": "b", "cost": 3}]', [("a", "b", 3)]),
        ('[["a", "b", 3]]', [("a", "b", 3)]),
        ('{"edges": [[[0, 0], [0, 1], 3]]}', [("(0, 0)", "(0, 1)", 3)]),
        (
            '{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "b", "target": "a"}]}',
            [("b", "a", 1)],
        ),
        ('{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 0}]}', [("b", "a", 1)]),
        (
            '{"graph": {"nodes": {"1": {"label": "a"}}, "edges": [{"source": "1", "target": "b"}]}}',
            [("a", "b", 1)],
        ),
        ('{"edges": [{"source": "a", "target": "b", "attributes": {"weight": 3}}]}', [("a", "b", 3)]),
    ],
)
def test_less_common_forms(text, expected):
    assert edges(text) == expected


def test_labels_that_are_not_plain_numbers_get_a_notice():
    assert 'Not taken for weights: "label"' in notices('digraph { a -> b [label="3/5"] }')


def test_a_layout_weight_does_not_overrule_the_labels():
    with pytest.raises(AmbiguousError, match="weight, label"):
        read("digraph { a -> b [label=3, weight=100]; b -> c [label=4] }")


def test_an_undirected_file_switched_to_directed_keeps_both_ways():
    assert edges("graph { a -- b }", directed=True) == [("a", "b", 1), ("b", "a", 1)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (GRAPHML[:-30], "XML is broken on line"),
        (GRAPHML.replace("-1.5", "NaN"), r'Edge 2 \("n1" to "t"\).*"NaN"'),
        (GRAPHML.replace('id="t"', 'id="n1"'), 'Two nodes have the id "n1"'),
        (GRAPHML.replace(' target="n1"', ""), "Edge 1 has no target"),
        (GML[:-1], "ends before"),
        (GML.replace("value 2 id 7", "value"), "line 6"),
        ("digraph {\na -> }", "line 2"),
        ("*Vertices 2\n*Arcs\n1 2 NaN", "Line 3"),
        ('{"links": [{"source": "a", "target": "b", "weight": NaN}]}', "Edge 1"),
        ('{"links": [{"source": "a", "target": "b", "weight": true}]}', "Edge 1"),
        ('{"links": [{"source": "a"}]}', "Edge 1"),
        ('{"links": [["a", "\\ud800"]]}', "half of a character"),
        ('{"links": [}', "line 1, column 12"),
        ('{"a": "b"}', 'no "edges" or "links"'),
        ('{"nodes": [{"name": "a"}], "links": [{"source": 0, "target": 1}]}', "from 0 to 0"),
    ],
)
def test_faults_name_their_place(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_a_damaged_file_is_not_read_as_a_table():
    with pytest.raises(InputError, match="DOT is broken"):
        read("digrph {\na -> b\n}", "roads.dot")
