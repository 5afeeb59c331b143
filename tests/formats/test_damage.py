"""Damaged and oversized files are refused with a message, and never with a traceback."""

import gzip
import io
import lzma
import random
import subprocess
import sys
import zipfile

import pytest

from replpaths.errors import InputError, LimitError
from replpaths.formats import FORMATS, TEMPLATE, write_saved
from replpaths.limits import UPLOAD_BYTES
from tests.formats.helpers import read, workbook
from tests.formats.samples import SAMPLES

BOOK = workbook(Sheet=[["from", "to", "weight"], ["a", "b", 1.5]])
FILES = [
    *(text.encode() for _, text in SAMPLES),
    TEMPLATE.encode(),
    b"Title\nSource;Target;Type;km\na;b;Undirected;1,5\nb;c;Directed;2\n",
    b",a,b,c\na,0,2,7\nb,-,0,1\nc,0,0,0\n",
    b"3\n0 2 7\n0 0 1\n0 0 0\n",
    b"[[0, 1], [2, 0]]",
    b"% sym\n1 2 3\n2 3\n",
    b"a -> b: 3\nb -> c: 4\n",
    b"a b {'weight': 3}\nb c {}\n",
    b"3 2 1 3\n1 2 5\n2 3 4\n1 3\n",
    b"c x\np sp 3 2\na 1 2 5\na 2 3 4\n",
    b"%%MatrixMarket matrix coordinate real skew-symmetric\n3 3 2\n2 1 5\n3 2 4\n",
    b"%%MatrixMarket matrix array real symmetric\n2 2\n0\n1\n0\n",
    b"*Vertices 3 1\n*Matrix\n0 3\n*Edgeslist\n1 2 3\n",
    gzip.compress(TEMPLATE.encode()),
    BOOK,
    b"s: a(2), t(9)\na: t(3)\nt:\n",
    b"1 2,5 3,9\n2 3,1\n3\n",
    b"graph = {'s': {'a': 2}, 'a': [('t', 3)], 't': []}\n",
    b"[[(1, 2), (2, 9)], [(2, 3)], []]",
    b"No,Town,a,b,Total\n1,a,0,X,4\n2,b,4,0,7\n,Total,4,7,14\n",
    b"a\n4,b\n9,3,c\n",
    b"0\n4 0\n9 3 0\n20 12 5 0\n",
    b"a\nb\nc\na,b,2 km\nb,c,3 km\n",
    b"from,to,cost,reverse_cost,oneway\na,b,1,-1,yes\nb,c,2,3,no\n",
    b"1 a\n2 b\n#\n1 2 4\n",
    b"<NUMBER OF NODES> 2\n~\tfrom\tto\tlength\t;\n1 2 3 ;\n",
]
OPTIONS = [
    *({"format": format} for format in FORMATS),
    *({"ends": ends} for ends in [("column 2", "column 1"), ("column 1", "column 3"), ("to", "from")]),
    *({"no_edge": mark} for mark in (0, "empty", "x")),
    *({"separator": mark} for mark in " ,:"),
    *({"lines": lines} for lines in [(2, None), (None, 2)]),
]
SCRAPS = [
    b"",
    b"null",
    b"[]",
    b"{}",
    b"1e999",
    b"-1",
    b"9" * 30,
    b'""',
    "²".encode(),
    *(bytes([byte]) for byte in b'\0\xff\n\t ,;"[]{}<>#*0'),
]


def damaged(data, rng):
    for _ in range(rng.randint(1, 3)):
        start = rng.randrange(len(data) + 1)
        stop = start + rng.choice([0, 1, 1, 3, 8, len(data)])
        data = data[:start] + rng.choice([*SCRAPS, data[rng.randrange(start + 1) : start]]) + data[stop:]
    return data


@pytest.mark.parametrize("index", range(len(FILES)))
def test_a_damaged_file_gives_a_graph_or_one_line_of_refusal(index):
    rng = random.Random(index)
    options, saved = [{}] * 50 + OPTIONS, {}
    cases = ((damaged(FILES[index], rng), rng.choice(options)) for _ in range(250))
    for data, chosen in {repr(case): case for case in cases}.values():
        try:
            reading = read(data, **chosen)
        except (InputError, LimitError) as error:
            assert "\n" not in str(error), data
        else:
            assert all(isinstance(node, str) and node for node in reading.graph), data
            saved[write_saved(reading.graph)] = len(reading.graph)
    for text, nodes in saved.items():  # many damaged files give the same graph
        assert len(read(text).arrays) == nodes, text


def with_member(name, content):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(BOOK)) as book, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as copy:
        for member in book.namelist():
            copy.writestr(member, content if member == name else book.read(member))
    return file.getvalue()


SHEET = "xl/worksheets/sheet1.xml"
ENTITY = '<!DOCTYPE graphml [<!ENTITY a "aaaa">]><graphml><graph><node id="&a;"/></graph></graphml>'
GROUP = "{" + " ".join(f"n{number}" for number in range(2300)) + "}"
OVERSIZED = {
    "bytes": (lambda: bytes(UPLOAD_BYTES + 1), "50 MB"),
    "gzip": (lambda: gzip.compress(bytes(UPLOAD_BYTES + 1), 1), "once unpacked"),
    "xz": (lambda: lzma.compress(bytes(1 << 20)) * 51, "once unpacked"),
    "workbook": (lambda: with_member(SHEET, bytes(UPLOAD_BYTES + 1)), "once unpacked"),
    "dot groups": (lambda: f"digraph {{ {GROUP} -> {GROUP} }}", "5,000,000 edges"),
    "dot groups within the size": (lambda: f"digraph {{ {GROUP[:5000]}}} -> {GROUP} }}", "Joined groups"),
    "python": (lambda: "edges = [" + "(1, 2), " * 300_000 + "]", "Save it as JSON"),
    "entities": (lambda: ENTITY, "entities"),
    "deep xml": (lambda: "<graphml>" + "<graph><node>" * 9999, "nests"),
    "deep json": (lambda: '{"nodes":' + "[" * 99999, "nests"),
    "less deep json": (lambda: '{"nodes":' + "[" * 200 + "]" * 200 + "}", "nests"),
    "deep gml": (lambda: "graph [ " * 9999, "nests"),
    "deep dot": (lambda: "digraph " + "{" * 9999, "nests"),
}


@pytest.mark.parametrize("kind", OVERSIZED)
def test_limits(kind):
    make, cause = OVERSIZED[kind]
    with pytest.raises(LimitError, match=cause):
        read(make())


NINE = range(1, 10)
# Each has nine edges, or nine nodes.
COUNTED = {
    "text": "1 2\n" * 9,
    "table": "from,to\n" + "a,b\n" * 9,
    "table's nodes": "from,to\n1,2\n3,4\n5,6\n7,8\n8,9\n",
    "ways back": "from,to,cost,reverse_cost\n" + "a,b,1,1\n" * 4 + "a,b,1,\n",
    "tuples": "[" + "(1, 2), " * 8 + "(1, 2)]",
    "matrix": ",a,b,c\na,1,1,1\nb,1,1,1\nc,1,1,1\n",
    "adjacency": "a: " + "b(1), " * 9,
    "dimacs": "p sp 2 9\n" + "a 1 2 1\n" * 9,
    "mtx": "%%MatrixMarket matrix coordinate pattern general\n2 2 9\n" + "1 2\n" * 9,
    "pajek": "*Vertices 2\n*Arcs\n1 2\n*Edges\n" + "1 2\n" * 4,
    "json": '{"nodes": [1, 2], "edges": [' + "[1, 2] , " * 8 + "[1, 2]]}",
    "dot": 'digraph { // a -> b\n x [label="--> --"]' + " a -> b;" * 9 + "}",
    "dot's nodes": "digraph G { rankdir=LR; node [shape=box] " + " ".join(f'"n {n}"' for n in NINE) + "}",
    "gml": "graph [" + "edge [ source 1 target 2 ]" * 9 + "]",
    "graphml's nodes": "<graphml><graph>" + "".join(f'<node id="{n}"/>' for n in NINE) + "</graph></graphml>",
}


@pytest.mark.parametrize("kind", COUNTED)
def test_the_size_is_counted_exactly(kind, monkeypatch):
    monkeypatch.setattr("replpaths.formats.size_limits.GRAPH_SIZE", 9)
    graph = read(COUNTED[kind]).graph
    assert max(len(graph), graph.number_of_edges()) == 9
    monkeypatch.setattr("replpaths.formats.size_limits.GRAPH_SIZE", 8)
    with pytest.raises(LimitError, match="more than 8 " + ("nodes" if "nodes" in kind else "edges")):
        read(COUNTED[kind])


def test_entities_in_a_workbook():
    with zipfile.ZipFile(io.BytesIO(BOOK)) as book:
        sheet = book.read(SHEET)
    with pytest.raises(InputError, match="entities"):
        read(with_member(SHEET, b'<!DOCTYPE x [<!ENTITY a "b">]>' + sheet))


def test_the_readers_load_no_heavy_library():
    code = "import sys, replpaths.formats; print({'streamlit', 'pandas', 'openpyxl'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
