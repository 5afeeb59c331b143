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
    ],
)
def test_places_are_nodes_with_positions_and_never_edges(text, separator):
    graph = read(text.replace(" ", separator)).graph
    assert sorted(graph.edges(data="weight")) == ROADS and graph.nodes["elm"]["pos"] == (25.5, 15)


def test_numbered_places_must_stand_apart():
    assert edges(f"1 10 40\n2 25 15\n3 60 45\n\n{BY_NUMBER}") == NUMBERED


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
        "ash,elm:4,oak:9\nelm,oak:3\noak\n",
        '{"nodes": [{"id": "ash", "adj": {"elm": 4, "oak": 9}}, {"id": "elm", "adj": {"oak": 3}}]}',
        '[{"name": "ash", "edges": [["elm", 4], ["oak", 9]]}, {"name": "elm", "edges": [["oak", 3]]}]',
        "{'ash': {'edges': [('elm', 4), ('oak', 9)]}, 'elm': {'edges': [{'to': 'oak', 'weight': 3}]}}",
        "ash: {elm: 4, oak: 9}, elm: {oak: 3}",
        'Input: roads = [["ash","elm",4],["elm","oak",3],["ash","oak",9]], n = 3, start = "ash"',
    ],
)
def test_other_shapes(text):
    assert edges(text) == ROADS


@pytest.mark.parametrize("top", ["3\n1 3\n", "3\n1\n3\n", "3 1 3\n"])
def test_a_count_and_the_ends_above_a_matrix(top):
    graph = read(f"{top}0 4 9\n0 0 3\n0 0 0\n").graph
    assert sorted(graph.edges(data="weight")) == NUMBERED and graph.graph == {"source": "1", "target": "3"}


def test_totals_without_labels_round_a_numbered_matrix():
    assert edges(",1,2,3,\n1,0,4,9,13\n2,0,0,3,3\n3,0,0,0,0\n,0,4,12,16\n") == NUMBERED


@pytest.mark.parametrize("attribute", ["isDirected", "isdirected", "isDirect", "directed"])
def test_an_edge_of_graphml_states_its_direction(attribute):
    assert not read(
        f'<graphml><graph><edge source="a" target="b" {attribute}="false"/></graph></graphml>'
    ).directed


@pytest.mark.parametrize(
    ("text", "due"),
    [
        ("ash elm 4 oak 9\nelm oak 3\n", ROADS),
        ("ash elm 4 oak 9\nelm oak 3 ash 1\n", sorted([*ROADS, ("elm", "ash", 1)])),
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


def test_edges_that_only_resemble_counts_stay_edges():
    assert len(edges("3;1;3\n0;2;3\n3;2;6\n1;0;5\n1;3;4\n")) == 5
    assert len(edges("1\n2\n3\n4\n5\n\n5 4\n2 1\n1 3\n2 1\n2 4\n2 4\n")) == 6
