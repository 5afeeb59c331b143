"""A long table gives the same reading whether it goes the compiled way or the careful one."""

import gzip
import random
import warnings

import networkx as nx
import pytest

from replpaths import LimitError, ReplPathsError
from replpaths.formats import detect, weight_column
from replpaths.formats.options import Preview
from replpaths.formats.tables import long_table, roles
from replpaths.graph.network import to_network
from tests.formats.helpers import read

ROWS = long_table.EXCERPT_LINES + 60
# The random tables are a third as long, with the excerpt and the samples scaled to match.
SHORT_EXCERPT, SHORT_SAMPLE, SHORT_ROWS = 400, 280, 460
LATE = range(SHORT_EXCERPT + 20, SHORT_ROWS)

NAMES = [str, "n{}".format, "Zürich-{}".format, lambda node: f"{node:04}"]
WEIGHTS = [
    lambda rng: str(rng.randint(1, 3)),
    lambda rng: f"{rng.randint(-2, 40) / 4}",
    lambda rng: f"{rng.uniform(1, 9):.3f}",
    lambda rng: repr(rng.random() * 10 ** rng.randint(-6, 3)),
]
WEIGHT_POOLS = {draw: [*map(draw, [random.Random(0)] * 2 * ROWS)] for draw in WEIGHTS}
# A header, and the cells that follow the two ends in each row.
LAYOUTS = [
    ("source target weight", "w"),
    ("from to km", "w"),
    ("u v", ""),
    ("here there amount", "w"),
    ("source target weight type", "w Directed"),
    ("Source Target Type Weight", "Undirected w"),
    ("from to length capacity name", "w 7 road"),
    ("from to cost oneway", "w no"),
    ("from to weight value", "w w"),
    ("", "w"),
    ("", ""),
    ("", "w 7"),
]
TOPS = [[], [], [], ["Roads of the county"], ["# Undirected graph", "# of a test"], ["% bip"], [""]]
ODD_NAMES = [
    "NA",
    "nan",
    "null",
    "007",
    "7.0",
    "N7",
    "n 7",
    " n7 ",
    '"n7"',
    '"a,b"',
    '"a""b"',
    '"open',
    "it's",
]
ODD_NAMES += ["'=n7", "#N/A", "#7", "# 7", "%7", "//7", "", "\xa0n7", "\ufeffn7", "Zu\u0308rich-7", "9" * 30]
ODD_NAMES += ["source", "u", "here", "Undirected", "“7”", "a\x0bb", "a\u2028b", "x" * 500, '"a\nb"']
ODD_WEIGHTS = ["", "1,5", '"1,5"', "1.234", "1.5", "1e3", "1E-2", "+2", "-0", "-0.0", "007", ".5", "5.", "NA"]
ODD_WEIGHTS += [
    "inf",
    "nan",
    "1e999",
    str(2**53 + 1),
    "9" * 25,
    "5 km",
    "0x10",
    "1_0",
    "٣",
    " 2 ",
    "-1",
    "1:30",
]


def plant(rng, rows, header):
    place = rng.choice([rng.choice(LATE), rng.choice(LATE), len(rows) - 1])
    row, other = rows[place], rng.choice(rows)
    kind = rng.randrange(8)
    if kind < 3 and row:
        row[rng.randrange(min(2, len(row)))] = rng.choice(ODD_NAMES)
    elif kind < 6 and row[2:]:
        row[rng.randrange(2, len(row))] = rng.choice([*ODD_WEIGHTS, "Directed", "Undirected", "yes"])
    else:
        mirrored = other[1::-1] + other[2:]
        choices = [[], [""] * len(row), header, other, mirrored, row[:1], row[:2], [*row, "9"], ["# a note"]]
        rows.insert(place, list(rng.choice(choices)))


def table(rng, quirks):
    name, weight = rng.choice(NAMES), rng.choice(WEIGHTS)
    header, rest = (text.split() for text in rng.choice(LAYOUTS))
    ends = map(name, rng.choices(range(rng.choice([30, 400, 5000])), k=2 * SHORT_ROWS))
    weights = rng.choices(WEIGHT_POOLS[weight], k=SHORT_ROWS)
    rows = [[next(ends), next(ends), *[drawn if cell == "w" else cell for cell in rest]] for drawn in weights]
    if rng.random() < 0.15:
        rows = [[f'"{cell}"' for cell in row[:2]] + row[2:] for row in rows]
    for _ in range(quirks):
        plant(rng, rows, header)
    mark = rng.choice([",", ",", ",", ", ", ";", "\t", " ", " "])
    lines = [*rng.choice(TOPS), *map(mark.join, [header] * bool(header) + rows)]
    return rng.choice(["\n", "\r\n"]).join(lines) + rng.choice(["\n", "", "\n\n"])


def arcs(graph):
    with warnings.catch_warnings(action="ignore"):  # of rounding
        try:
            network = to_network(graph)
        except ReplPathsError as error:
            return str(error)
    return [
        part.tolist() for part in (network.tail, network.head, network.weight, network.link)
    ], network.unit


def outcome(content, **options):
    preview = Preview()
    try:
        reading = read(content, preview=preview, **options)
    except ReplPathsError as error:
        return type(error), str(error), preview
    graph, doubts = reading.graph, reading.doubts()
    assert arcs(reading.arrays) == arcs(graph)  # the numbers of nodes, arcs and links break all ties
    edges = repr(list(graph.edges(data="weight")))
    facts = reading.report(), reading.notices, reading.weight_choices, preview
    return type(graph), list(graph), edges, *facts, doubts.stand_in, doubts.suggest_two_way()


@pytest.fixture
def both_ways(monkeypatch):
    """Checks that the two ways agree, and tells whether the compiled one was taken."""
    monkeypatch.setattr(detect, "LONG_TABLE_LINES", long_table.EXCERPT_LINES)
    parse = long_table.parse_long_table

    def compare(content, **options):
        taken = []
        monkeypatch.setattr(long_table, "parse_long_table", lambda *it: taken.append(parse(*it)) or taken[-1])
        quick = outcome(content, **options)
        if any(taken):
            monkeypatch.setattr(long_table, "parse_long_table", lambda *given: None)
            assert quick == outcome(content, **options)
        return any(taken)

    return compare


def random_case(seed):
    rng = random.Random(seed)
    options = [{}, {}, {}, {"directed": False}, {"directed": True}, {"weight": "none"}, {"lines": (4, None)}]
    options += [{"ends": ("column 2", "column 1")}]
    return table(rng, quirks=rng.choice([0, 1, 1, 1, 2])), rng.choice(options)


def test_both_ways_agree_whatever_comes_late(both_ways, monkeypatch):
    for module in (roles, weight_column):
        assert module._SAMPLE < long_table.EXCERPT_LINES
        monkeypatch.setattr(module, "_SAMPLE", SHORT_SAMPLE)
    monkeypatch.setattr(long_table, "EXCERPT_LINES", SHORT_EXCERPT)
    monkeypatch.setattr(detect, "LONG_TABLE_LINES", SHORT_EXCERPT)
    taken = [both_ways(text, **options) for text, options in map(random_case, range(200))]
    assert 50 < sum(taken) < 150


def rows(pattern, count=ROWS):
    return "".join(pattern.format(u=i % 97, v=i * 7 % 101, w=i % 9 + 1, i=i) + "\n" for i in range(count))


@pytest.mark.parametrize(
    "content",
    [
        "source,target,weight\n" + rows("{u},{v},{w}"),
        '"","from","to","km"\n' + rows('"{i}","Ort {u}","Ort, {v}",{w}.25'),
        "source,target,weight,type\n" + rows("n{u},n{v},{w},Undirected") + rows("n{v},n{u},{w},Undirected"),
        "source,target,weight\n" + rows("{u},{v},{w}") + "source,1,2\nNA,007,3\n",
        "# Directed graph\n# FromNodeId\tToNodeId\n" + rows("{u}\t{v}"),
        rows("n{u} n{v} {w}.5"),
        "buyer,seller,price\n" + rows("a{u},b{v},{w}"),
        gzip.compress(rows("{u} {v} {w}").encode()),
        ("von;nach;länge\n" + rows("{u};{v};{w}")).encode("utf-16"),
    ],
    ids=range(9),
)
def test_usual_tables_go_the_compiled_way(both_ways, content):
    assert both_ways(content)


@pytest.mark.parametrize(
    "content",
    [
        f"101 {ROWS}\n" + rows("{u} {v}"),
        f"101 {ROWS} 5\n" + rows("{u} {v} {w}"),
        f"300 {ROWS}\n" + rows("a,9{u},{w}"),
        "u,v\n" + rows("{u},{v}") + "u,1\n1,2\n",
        "p q\n" + rows("a{u} a{v}") + "q a1\na1 a2\n",
        "source,target\n" + rows("{u},{v}") + "source,target\n1,2\n",
        "from,to,weight\n" + rows("{u},{v},150000000{w}") + "1,2,333\n1,2,1500000001\n",
        "from,to,weight,km\n" + rows("{u},{v},1,{w}") + "1,2,333,4\n1,2,1,4\n",
        "from,to,km,miles\n" + rows("{u},{v},{w},{w}") + "1,2,333,444\n1,2,1,1\n",
        "from;to;km\n" + rows("{u};{v};{w}") + "1;2;1.234\n1;2;3\n",
        "from;to;km\n" + rows("{u};{v};{w}.234") + "1;2;1.5\n1;2;3\n",
        "from,to,cost,reverse_cost\n" + rows("{u},{v},{w},{u}"),
        rows("a{u},{v}") + "a1,a2\na1,3\n",
        rows("{i} 9{i}.5 7") + rows("{u} {v} {w}", 50),
        rows("a{u} a{v}") + "start: a1\nend: a2\n",
        rows("{i} town{i}") + "\n" + rows("{u} {v}"),
    ],
    ids=range(16),
)
def test_the_first_rows_do_not_decide_what_later_ones_would_change(both_ways, content):
    both_ways(content)


def test_a_long_file_gives_the_right_graph_without_any_setting():
    lines = [(f"n{i}", f"n{i * 7 % 1000}", i / 8) for i in range(detect.LONG_TABLE_LINES)]
    graph = read("from,to,km\n" + "".join(f"{u},{v},{w}\n" for u, v, w in lines)).graph
    expected = nx.DiGraph()
    expected.add_weighted_edges_from(lines)
    assert type(graph) is nx.DiGraph and list(graph) == list(expected)
    assert list(graph.edges(data=True)) == list(expected.edges(data=True))


@pytest.mark.parametrize(("pattern", "what"), [("{u},{v}", "edges"), ("a{i},b{i}", "nodes")])
def test_a_clean_table_is_held_to_the_limits(both_ways, monkeypatch, pattern, what):
    monkeypatch.setattr("replpaths.formats.size_limits.GRAPH_SIZE", (2 if what == "nodes" else 1) * ROWS - 1)
    with pytest.raises(LimitError, match=what):
        read("source,target\n" + rows(pattern))
