import pytest

from replpaths.errors import InputError
from replpaths.formats import AmbiguousError
from tests.formats.helpers import edges, edges_of, notices, read

BODY = "1 2 5\n2 3 -1\n1 4 2\n3 4 0\n2 4 9\n"
EDGES = [("1", "2", 5), ("1", "4", 2), ("2", "3", -1), ("2", "4", 9), ("3", "4", 0)]


def lines(pattern):
    return "".join(pattern.format(*line.split()) + "\n" for line in BODY.splitlines())


@pytest.mark.parametrize(
    "text",
    [
        BODY,
        "# A comment, with a comma\n% another; one\n" + BODY,
        "A graph from the lecture\n" + BODY,
        lines("  {}   {}  {} # why"),
        lines("{} {}\t{}"),
        lines("{} -> {} {}"),
        lines("{}->{}: {}"),
        lines("{} → {} ({})"),
        lines("{} {}: {}"),
        lines("({}, {}, {}),"),
        "[" + ", ".join(lines("('{}', '{}', {})").splitlines()) + "]",
        lines("{} {} {{'weight': {}, 'colour': 'red'}}"),
        "% asym posweighted\n% 5 4 4\n" + lines("{} {} {} 1262304000"),
    ],
)
def test_edge_lists(text):
    assert edges(text) == EDGES


def test_names_with_spaces_and_numbers_around_an_arrow():
    assert edges("Stop 1 -> Stop 2\nStop 2 -> New York 4") == [
        ("Stop 1", "Stop 2", 1),
        ("Stop 2", "New York", 4),
    ]
    assert edges("A-B 3\nB-C 4") == [("A", "B", 3), ("B", "C", 4)]


def test_counts_that_match_the_first_column_are_not_a_matrixs_labels():
    assert edges("3 2\n3 1 7\n2 1 1") == [("2", "1", 1), ("3", "1", 7)]


def test_a_weight_may_be_left_out():
    text = "a b 3\nb c\nc d 4"
    assert edges(text) == [("a", "b", 3), ("b", "c", 1), ("c", "d", 4)]
    assert "Line 2" in notices(text)


@pytest.mark.parametrize(
    ("text", "directed"),
    [
        ("# Undirected graph: x.txt\n# FromNodeId\tToNodeId\n1\t2\n2\t3", False),
        ("# Directed graph (each unordered pair of nodes is saved once)\n1\t2\n2\t3", True),
        ("% sym unweighted\n1 2\n2 3", False),
        ("1 -- 2\n2 -- 3", False),
        ("1 - 2\n2 - 3", False),
    ],
)
def test_stated_directions(text, directed):
    reading = read(text)
    assert (reading.directed, reading.direction_stated) == (directed, True)
    assert edges_of(reading.graph) == [("1", "2", 1), ("2", "3", 1)]


def test_the_two_sides_of_a_konect_bipartite_graph_stay_apart():
    assert edges("% bip unweighted\n1 1\n2 1\n2 3") == [("L1", "R1", 1), ("L2", "R1", 1), ("L2", "R3", 1)]


@pytest.mark.parametrize(
    ("text", "ends"),
    [
        ("4 5\n" + BODY, {}),
        ("4\n5\n" + BODY, {}),
        ("4\n" + BODY, {}),
        ("1\n4 5\n" + BODY, {}),
        ("4 4 5\n" + BODY, {}),
        ("Sample input\n4 5\n" + BODY, {}),
        ("4 5 1\n" + BODY, {"source": "1"}),
        ("4 5\n" + BODY + "1", {"source": "1"}),
        ("4 5 1 4\n" + BODY, {"source": "1", "target": "4"}),
        ("4 5\n" + BODY + "1 4", {"source": "1", "target": "4"}),
        ("4 5\n1 4\n" + BODY, {"source": "1", "target": "4"}),
        ("4\n5\n" + BODY + "1\n4", {"source": "1", "target": "4"}),
        ("4 5\n" + BODY + "1 4 2", None),
    ],
)
def test_counts_above_the_edges(text, ends):
    reading = read(text)
    if ends is None:
        assert "counts 5 edges, but the file lists 6" in reading.notices[0]
    else:
        assert (reading.format, edges_of(reading.graph), reading.graph.graph) == ("contest", EDGES, ends)


def test_counts_above_edges_without_weights():
    text = "4 3\n0 1\n1 2\n0 2"
    assert list(read(text).graph) == ["0", "1", "2", "3"]
    assert "read as counts" in notices(text)
    assert read("4 4\n1 2\n2 3\n3 4\n1 3\n1 4").graph.graph == {"source": "1", "target": "4"}
    assert len(edges("1 2\n2 3\n3 1")) == 3


def test_a_first_line_that_could_be_counts_or_an_edge_is_a_question():
    text = "4 3 1\n1 2 7\n2 3 7\n3 4 7"
    with pytest.raises(AmbiguousError) as caught:
        read(text)
    assert caught.value.choices == ["contest", "text"]
    assert [len(edges(text, format=choice)) for choice in caught.value.choices] == [3, 4]


@pytest.mark.parametrize(
    "text",
    [
        "1000000000000 1000000000000\n1 2 5",
        "p sp 1000000000000 1000000000000\na 1 2 5",
        "%%MatrixMarket matrix coordinate real general\n999999999999 999999999999 9999999999\n1 2 5",
        "*Vertices 1000000000000\n*Arcs\n1 2 5",
    ],
)
def test_a_count_is_a_hint(text):
    assert list(read(text).graph) == ["1", "2"]
    assert "only the 2 in use" in notices(text)


def test_dimacs():
    reading = read("c roads\np sp 5 5\nc arcs\n" + lines("a {} {} {}"))
    assert (reading.format, edges_of(reading.graph), len(reading.graph)) == ("dimacs", EDGES, 5)
    assert not read("p edge 2 1\ne 1 2").directed
    assert edges("p min 2 1\nn 1 4\na 1 2 0 10 3") == [("1", "2", 3)]
    flow = read("p max 2 1\nn 1 s\nn 2 t\na 1 2 10")
    assert (flow.weight, flow.graph.graph) == (None, {"source": "1", "target": "2"})
    assert read("c d 1\np q 3\na b 4").format == "text"


@pytest.mark.parametrize(
    ("kind", "body", "expected"),
    [
        ("coordinate real general", "% note\n2 2 2\n1 2 0\n2 1 -1.5e0", [("1", "2", 0), ("2", "1", -1.5)]),
        ("coordinate pattern symmetric", "2 2 1\n2 1", [("1", "2", 1)]),
        ("coordinate integer skew-symmetric", "2 2 1\n2 1 3", [("1", "2", -3), ("2", "1", 3)]),
        ("array real general", "2 2\n0\n3\n0\n0", [("2", "1", 3)]),
        ("array real symmetric", "2 2\n0\n3\n0", [("1", "2", 3)]),
    ],
)
def test_matrix_market(kind, body, expected):
    assert edges(f"%%MatrixMarket matrix {kind}\n{body}") == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a b 1\nNew York b 2\nb c 3", "Line 2 has 4 values, not 3"),
        ("1 2 3 4 5\n2 3\n3 4 5\n4 5", "Line 1 has 5 values"),
        ("3 2\n1 2 x\n2 3 1", 'Line 2.*"x"'),
        ("a -> b\nb -- c", "mix arrows"),
        ("p sp 2 1\na 1 2", "Line 2 has no weight"),
        ("p sp 2 1\na 1 2 3\nz", "Line 3"),
        ("%%MatrixMarket matrix coordinate real general\n2 3 1\n1 3 1", "2 by 3"),
        ("%%MatrixMarket matrix coordinate complex general\n2 2 1\n1 2 1 1", "complex"),
    ],
)
def test_faults(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)
