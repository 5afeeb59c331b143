"""Graphs as CSV and GraphML, for other programs. Both read back as they were written."""

import csv
import io
import json
import numbers
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any

import networkx as nx

from replpaths.errors import InputError
from replpaths.formats.draft import quoted
from replpaths.formats.numerals import Number, plain_number

TEMPLATE = """\
source,target,weight
s,a,2
a,b,1
b,t,2
s,c,3
c,b,2
a,d,4
d,t,2.5
"""

CSV_HEADER = ["source", "target", "weight", "type"]

# Names that already look guarded get one more apostrophe, so that taking one off is always right.
_FORMULA = re.compile(r"'*\s*[=+\-@]")
_NEGATIVE = re.compile(r"-[0-9]+(\.[0-9]+)?")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def guard(name: object) -> str:
    """A name as a cell that a spreadsheet will not run as a formula."""
    text = str(name)
    return f"'{text}" if _FORMULA.match(text) and not _NEGATIVE.fullmatch(text) else text


def unguard(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def plain(value: Any) -> Number:
    """Any kind of number, NumPy's included, as an int where it is whole and else a float."""
    number = plain_number(int(value) if isinstance(value, numbers.Integral) else float(value))
    if number is None:
        raise InputError(f"{quoted(value)} is not a finite number, so it cannot be written.")
    return number


def as_json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, default=str)


def weighted_edges(graph: nx.Graph) -> list[tuple[str, str, Number]]:
    return [(str(u), str(v), plain(weight)) for u, v, weight in graph.edges(data="weight", default=1)]


def csv_lines(rows: Iterable[Sequence[object]]) -> Iterator[str]:
    """Cells with a semicolon or a tab are quoted too, since some spreadsheets split there."""
    for row in rows:
        cells = ["" if cell is None else str(cell) for cell in row]
        text = "".join(cells)
        if not any(mark in text for mark in ',"\n;\t\r'):  # the csv module is slow on a long path
            yield ",".join(cells) + "\n"
            continue
        quoting: Any = csv.QUOTE_NONNUMERIC if re.search("[;\t\r]", text) else csv.QUOTE_MINIMAL
        line = io.StringIO()
        csv.writer(line, lineterminator="\n", quoting=quoting).writerow(row)
        yield line.getvalue()


def write_csv(graph: nx.Graph) -> str:
    """An edge table with Gephi's type column. A node without edges has a row to itself."""
    kind = "Directed" if graph.is_directed() else "Undirected"
    edges = [(guard(u), guard(v), weight, kind) for u, v, weight in weighted_edges(graph)]
    alone = [(guard(node), "", "", kind) for node in nx.isolates(graph)]
    return "".join(csv_lines([CSV_HEADER, *edges, *alone]))


def graphml_obstacle(nodes: Collection[object]) -> str | None:
    """Why a graph with these nodes cannot be written as GraphML, if it cannot."""
    if "".join(map(str, nodes)).isprintable():  # asked on each run of a page, also of a million nodes
        return None
    node = next(filter(_NOT_IN_XML.search, map(str, nodes)), None)
    return node and f"GraphML cannot hold the control character in the name {quoted(node)}."


def write_graphml(graph: nx.Graph) -> str:
    if obstacle := graphml_obstacle(graph):
        raise InputError(obstacle)
    copy = nx.MultiDiGraph() if graph.is_directed() else nx.MultiGraph()
    copy.graph.update({end: str(graph.graph[end]) for end in ("source", "target") if end in graph.graph})
    axes = ("longitude", "latitude") if graph.graph.get("geographic") else ("x", "y")
    for node, pos in graph.nodes(data="pos"):
        copy.add_node(str(node), **({} if pos is None else dict(zip(axes, map(float, pos), strict=True))))
    for key, (u, v, weight) in enumerate(weighted_edges(graph)):
        copy.add_edge(u, v, f"e{key}", weight=weight)
    file = io.BytesIO()
    nx.write_graphml_xml(copy, file, infer_numeric_types=True, named_key_ids=True)
    return file.getvalue().decode()
