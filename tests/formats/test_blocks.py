"""Files that hold more than edges, and the advice that a refusal gives."""

import random
import warnings

import pytest

import replpaths
from replpaths.cli import main
from replpaths.errors import InputError
from replpaths.formats.draft import MendableError
from tests.formats.helpers import edges, notices, read

ROADS = [("ash", "elm", 4), ("ash", "oak", 9), ("elm", "oak", 3)]
NUMBERED = [("1", "2", 4), ("1", "3", 9), ("2", "3", 3)]
PLACES, EDGES = "ash 10 40\nelm 25.5 15\noak 60 45\n", "ash elm 4\nelm oak 3\nash oak 9\n"
BY_NUMBER = "1 2 4\n2 3 3\n1 3 9\n"


@pytest.mark.parametrize("separator", " ,;\t")
@pytest.mark.parametrize(
    "text",
    [
        PLACES + EDGES,
        f"{PLACES}\n{EDGES}",
        f"TOWNS\n{PLACES}\nROADS\n{EDGES}",
        f"3\n{PLACES}3\n{EDGES}",
        f"name x y\n{PLACES}\nfrom to km\n{EDGES}",
        f"[edges]\n{EDGES}[nodes]\n{PLACES}",
        f"{EDGES}\n{PLACES}",
        f"3 3\n{PLACES}{EDGES}",
        f"10 40 ash\n25.5 15 elm\n60 45 oak\n\n{EDGES}",
    ],
)
def test_places_are_nodes_with_positions_and_never_edges(text, separator):
    graph = read(text.replace(" ", separator)).graph
    assert sorted(graph.edges(data="weight")) == ROADS and graph.nodes["elm"]["pos"] == (25.5, 15)


@pytest.mark.parametrize("pattern", ["{} ({}, {})", "{}({},{})", "{}: {}, {}"])
def test_places_in_a_notation_of_their_own(pattern):
    places = "".join(pattern.format(*line.split()) + "\n" for line in PLACES.splitlines())
    graph = read(f"{places}\n{EDGES}").graph
    assert sorted(graph.edges(data="weight")) == ROADS and graph.nodes["elm"]["pos"] == (25.5, 15)


@pytest.mark.parametrize(
    "top",
    [
        "1 10 40\n2 25 15\n3 60 45\n\n",
        "1 10 40\n2 25 15\n3 60 45\n",
        "id x y\n1 10 40\n2 25 15\n3 60 45\n",
        "3 3\n1 10 40\n2 25 15\n3 60 45\n",
        "3 3\n10 40\n25 15\n60 45\n",
        "3\n10 40\n25 15\n60 45\n3\n",
    ],
)
def test_numbered_places(top):
    graph = read(top + BY_NUMBER).graph
    assert sorted(graph.edges(data="weight")) == NUMBERED and graph.nodes["2"]["pos"] == (25, 15)


@pytest.mark.parametrize(
    "text",
    [
        f"== Nodes ==\nash\nelm\noak\n== Edges ==\n{EDGES}",
        f"VERTICES 3\nash\nelm\noak\nEDGES 3\n{EDGES}",
        f"Cities\nash\nelm\noak\n\nRoads\n{EDGES}",
        f"Vertices: 3\nEdges: 3\n{EDGES}",
        f"nodes 3\nedges 3\n{EDGES}",
        f"3 3\nEdges:\n{EDGES}",
        f"rain 3 mm\nwind 7 knots\nEDGES\n{EDGES}",
        f"{EDGES}\nash 366\nelm 0\noak 160\n",
        f"{EDGES}END",
        f"{EDGES}End of input",
        f"{EDGES}-1",
        "Edges:\nash -> elm 4\nelm -> oak 3\nash -> oak 9\n",
        "3 3\nash -> elm 4\nelm -> oak 3\nash -> oak 9\n",
    ],
)
def test_headings_counts_and_closing_words_are_no_nodes(text):
    graph = read(text).graph
    assert (sorted(graph), sorted(graph.edges(data="weight"))) == (["ash", "elm", "oak"], ROADS)


@pytest.mark.parametrize(
    "text",
    [
        f"Source: ash\nTarget: oak\n{EDGES}",
        f"{EDGES}end=oak\nstart=ash\n",
        f"from to km\n{EDGES}\nstart ash\ngoal oak\n".replace(" ", ","),
        f"3 3\n{PLACES}{EDGES}ash oak\n",
        "3\nash oak\nash elm oak\n0 4 9\n0 0 3\n0 0 0\n",
        "3\nash elm oak\n0 4 9\n0 0 3\n0 0 0\nash oak\n",
    ],
)
def test_s_and_t_beside_the_edges(text):
    graph = read(text).graph
    assert sorted(graph.edges(data="weight")) == ROADS and graph.graph == {"source": "ash", "target": "oak"}


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("start a\na b 3\nb end 2\n", 3),
        ("start a\nend a\na b\n", 3),
        ("from to km\na d 22\nc a 22\n\nc e 23\nd e 28\na f 28\n", 5),
        ("a b 1\n\nb c 2\nc a 3\nc b 4\n\na c\n", 5),
        ("1 2 5\n2 3 4\n3 4 1\n1 3 2\n", 4),
        ("source,target,weight,type\na,b,1,Directed\nstart,,,Directed\nend,,,Directed\n", 1),
        ("from,to,km,line\na,b,1,x\nb,from,1,x\nfrom,to,2,x\nto,a,3,x\n", 4),
        ("u,v,w\na,b,1\nb,c,2\nd\nc,a,3\na,c,4\n", 4),
    ],
)
def test_edges_that_only_resemble_another_block_stay_edges(text, count):
    assert len(edges(text)) == count


def test_a_long_list_of_places_is_not_taken_for_a_clean_table():
    places = "".join(f"n{i} {i + 5} 7\n" for i in range(2000))
    roads = "".join(f"n{i % 2000} n{(7 * i + 1) % 2000} 3\n" for i in range(20_000))
    assert len(read(places + roads).arrays) == 2000


@pytest.mark.parametrize(
    "text",
    [
        f"3 3\n{BY_NUMBER}2\n1 3\n2 3\n",
        f"3 3\n{BY_NUMBER}1\n2 3\n",
        f"3 3\n{BY_NUMBER}1 3\n2 3\n1 2\n",
        f"3 3 2\n{BY_NUMBER}1 3\n2 3\n",
        f"3 3 1\n{BY_NUMBER}2 3\n",
        f"{BY_NUMBER}\nQUERIES\n1 3\n2 3\n",
        f"{BY_NUMBER}\n1 3\n2 3\n",
        f"3 3\n{BY_NUMBER}2\n3\n2\n",
        f"3 3\n{BY_NUMBER}Q 1 3\nQ 2 3\n",
        f"3 3\n{BY_NUMBER}2\n1 3 5\n2 3 7\n",
        f"3 3\n{BY_NUMBER}-1 -1 -1\n",
    ],
)
def test_queries_are_named_in_a_notice_and_give_no_ends(text):
    graph = read(text).graph
    assert sorted(graph.edges(data="weight")) == NUMBERED and not graph.graph.keys() & {"source", "target"}
    assert "used" in notices(text)


@pytest.mark.parametrize("seed", range(6))
def test_empty_lines_and_comments_among_edges_lose_none(seed):
    rng = random.Random(seed)
    for _ in range(150):
        names = rng.choice(["abcdef", "abc", ["10", "2", "3", "4", "5"], "1234", ["a", "7", "b", "8"]])
        rows = [(*rng.sample(list(names), 2), rng.randint(20, 29)) for _ in range(rng.randint(4, 8))]
        lines = [f"{u} {v} {w}\n" + rng.choice(["", "", "\n", "# more\n"]) for u, v, w in rows]
        text = rng.choice(["", "from to weight\n"]) + "".join(lines)
        assert edges(text, format="text") == sorted(rows), text


@pytest.mark.parametrize(
    "text",
    [
        "from,to,distance\n,,km\nash,elm,4\nelm,oak,3\nash,oak,9\n",
        "from;to;time\n-;-;(min)\nash;elm;4\nelm;oak;3\nash;oak;9\n",
        f"from to distance\n[km]\n{EDGES}",
        f"from to distance\ntext name km\n{EDGES}",
        "from;to;speed;length\n;;km/h;m2\nash;elm;50;4\nelm;oak;30;3\nash;oak;70;9\n",
        "ash,elm:4,oak:9\nelm,oak:3\noak\n",
        "ash;elm:4;oak:9\nelm;oak:3\noak\n",
        "ash,elm=4,oak=9\nelm,oak=3\n",
        'node,neighbours\nash,"elm:4,oak:9"\nelm,oak:3\n',
        "ash elm 4 oak 9\nelm oak 3\n",
        "ash,elm,4,oak,9\nelm,oak,3,,\noak,,,,\n",
        "ash\telm 4\toak 9\nelm\toak 3\n",
        "ash: elm(4), oak(9); elm: oak(3)",
        "ash->elm:4; elm->oak:3; ash->oak:9",
        "ash elm 4, elm oak 3, ash oak 9",
        "(ash,elm,4) (elm,oak,3) (ash,oak,9)",
        "V = {ash, elm, oak}; E = {(ash, elm, 4), (elm, oak, 3), (ash, oak, 9)}",
        "n = 3 roads = [[ash,elm,4],[elm,oak,3],[ash,oak,9]] queries = [[ash,oak]] Output: 7",
        "{map: {towns: [{town: ash, Roads: {elm: 4, oak: 9}}, {town: elm, Roads: {oak: 3}}]}}",
        "g = [{id: ash, Adj: [{toId: elm, w: 4}, {toId: oak, w: 9}]}, {id: elm, Adj: [{v: oak, w: 3}]}]",
        '{"nodes": [{"id": "ash", "adj": {"elm": 4, "oak": 9}}, {"id": "elm", "adj": {"oak": 3}}]}',
        '[{"name": "ash", "edges": [["elm", 4], ["oak", 9]]}, {"name": "elm", "edges": [["oak", 3]]}]',
        "{'ash': {'edges': [('elm', 4), ('oak', 9)]}, 'elm': {'edges': [{'to': 'oak', 'weight': 3}]}}",
        "ash: {elm: 4, oak: 9}, elm: {oak: 3}",
        'Input: roads = [["ash","elm",4],["elm","oak",3],["ash","oak",9]], n = 3, start = "ash"',
    ],
)
def test_other_shapes(text):
    assert edges(text) == ROADS


@pytest.mark.parametrize("rows", ["0 4 9\n0 0 3\n0 0 0\n", "0,4,9\n,0,3\n,,0\nEND\n"])
@pytest.mark.parametrize("top", ["3\n1 3\n", "3\n1\n3\n", "3 1 3\n"])
def test_a_count_and_the_ends_above_a_matrix(top, rows):
    graph = read(top + rows).graph
    assert sorted(graph.edges(data="weight")) == NUMBERED and graph.graph == {"source": "1", "target": "3"}


def test_totals_without_labels_round_a_numbered_matrix():
    assert edges(",1,2,3,\n1,0,4,9,13\n2,0,0,3,3\n3,0,0,0,0\n,0,4,12,16\n") == NUMBERED
    assert edges(",10,30,\n10,0,4,4\n30,7,0,7\n,7,4,11\n") == [("10", "30", 4), ("30", "10", 7)]


@pytest.mark.parametrize("attribute", ["isDirected", "isdirected", "isDirect", "directed"])
def test_an_edge_of_graphml_states_its_direction(attribute):
    assert not read(
        f'<graphml><graph><edge source="a" target="b" {attribute}="false"/></graph></graphml>'
    ).directed


@pytest.mark.parametrize(
    ("text", "due"),
    [
        ("1 2 4 3 9\n2 3 3\n3\n", NUMBERED),
        ("1,2,4,3,9\n2,3,3\n", NUMBERED),
        ("ash elm oak\nelm oak\n", [(u, v, 1) for u, v, _ in ROADS]),
        ("a b c\nb c\nc a b\n", [(u, v, 1) for u, v in ["ab", "ac", "bc", "ca", "cb"]]),
        (f"ROADS\n{EDGES}\nRAIL\nash oak 2\noak elm 1\n", ROADS),
        (f"from to km\n{EDGES}\nfrom to minutes\nash elm 7\n", ROADS),
        (f"3 3\n{BY_NUMBER}\n2 1\n1 2 7\n", NUMBERED),
        (f"2\n3 3\n{BY_NUMBER}2 1\n1 2 7\n", NUMBERED),
        (",ash,elm,oak\nash,0,4,9\nelm,no,0,3\noak,no,no,0\n", ROADS),
        ("from,to,km\nash,elm,4\nelm,oak,3\nash,oak,9\n,,16\n", ROADS),
    ],
)
def test_the_option_that_a_refusal_suggests_gives_the_graph(text, due):
    with pytest.raises(MendableError, match="option") as raised:
        read(text)
    ((_, option, value),) = raised.value.remedies
    assert edges(text, **{option: value}) == due


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (",a,b,c\na,0,4,9\nb,no,0,3\nc,7,nix,0\n", '"no" is not a finite number'),
        ("from,to,km\na,b,far\nb,c,3\nc,d,4\n,,7\n", "has no source"),
        ("a;b;2;yes\nb;c;3\na;c;9\nc;a;4\n", 'column 4 has "yes"'),
        ("1;2;4;1\n2;3;3\n1;3;9\n", 'column 4 has "1"'),
        ("a b 1\nb c 2\nc d 3\na b c d\n", "Line 4 has 4 values"),
        ("1:[2,3]\t4\n2:[4,5]\t6\n".replace("\t", ","), "cut in half|not of the form"),
    ],
)
def test_no_option_is_suggested_if_it_would_not_help(text, cause):
    with pytest.raises(InputError, match=cause) as raised:
        read(text)
    assert "option" not in str(raised.value) and "quotes" not in str(raised.value)


def test_a_map_that_lists_each_road_once_gets_a_word_on_direction(tmp_path, capsys):
    (file := tmp_path / "map.txt").write_text(EDGES)
    with pytest.warns(UserWarning, match="two-way, pass directed=False"):
        replpaths.read_graph(file)
    assert main(["solve", str(file), "-s", "ash", "-t", "oak"]) == 0
    assert "two-way, set --undirected" in capsys.readouterr().err
    with warnings.catch_warnings(action="error"):
        replpaths.read_graph(file, directed=True)
        file.write_text(EDGES + "elm ash 4\n")
        replpaths.read_graph(file)


def test_queries_after_edges_without_weights():
    assert edges("3 3\n1 2\n2 3\n1 3\n2\n1 3\n2 1\n") == [(u, v, 1) for u, v, _ in NUMBERED]


def test_edges_that_only_resemble_counts_stay_edges():
    assert len(edges("3;1;3\n0;2;3\n3;2;6\n1;0;5\n1;3;4\n")) == 5
    assert len(edges("1\n2\n3\n4\n5\n\n5 4\n2 1\n1 3\n2 1\n2 4\n2 4\n")) == 6


@pytest.mark.parametrize(
    "text", ["Edges: (a,b,4), (a,c,2), (b,c,5)", "a: b 4, c 2; b: c 5; c:", "edges: a-b 4, a-c 2, b-c 5"]
)
def test_one_line_with_a_word_in_front_or_a_list_for_each_node(text):
    assert edges(text) == [("a", "b", 4), ("a", "c", 2), ("b", "c", 5)]


def test_bare_coordinates_may_be_as_small_as_the_nodes_numbers():
    graph = read("4 4\n0 0\n1 5\n3 2\n7 7\n1 2 5\n2 3 6\n3 4 1\n1 4 30\n").graph
    assert (len(graph), graph.size("weight"), tuple(graph.nodes["3"]["pos"])) == (4, 42, (3, 2))


@pytest.mark.parametrize(
    "text",
    ["E is {(a,b),(b,c)} here", "Given (a,b,4), (a,c,2)", "add(a,b)\nadd(b,c)\n", "x=<[a;b]>\ny=<[b;c]>\n"],
)
def test_names_that_are_cut_inside_brackets_are_refused(text):
    with pytest.raises(InputError, match="cut in half"):
        read(text)


def test_one_name_with_an_open_bracket_is_only_a_name():
    assert len(edges("a (old,b,1\nb,c,2\nc,d,3\n")) == 3


def test_a_row_without_the_last_cell_of_the_others_names_that_column():
    with pytest.raises(InputError, match=r"Row 2 .* lacks column 4"):
        read("a,b,3,toll\nb,c,4\nc,d,1,ferry\n")


def test_a_third_count_is_no_source_if_it_counts_the_last_pairs():
    graph = read("4 4 1\nEDGES\n0 1 11\n1 2 93\n2 1 98\n2 3 4\n\nNODES\n0\n1\n2\n3\n1 3\n").graph
    assert graph.number_of_edges() == 4 and "source" not in graph.graph
