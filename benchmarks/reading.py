"""Reading grows in step with the file, and each limit refuses quickly: `python -m benchmarks.reading`."""

import gzip
import io
import json
import random
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

import networkx as nx
import openpyxl

from benchmarks.timing import duration, timed
from replpaths.formats import read_bytes, write_csv, write_graphml, write_saved
from replpaths.limits import GRAPH_SIZE, UPLOAD_BYTES

EDGES = 5_000
MOST_GROWTH = 15
MOST_SECONDS = 10
MOST_MEGABYTES = 1000


def lines(head: str, pattern: str, tail: str = "") -> Callable[[nx.Graph], str]:
    def write(graph: nx.Graph) -> str:
        rows = (pattern.format(*edge) for edge in graph.edges(data="weight"))
        return "\n".join([head.format(n=len(graph), m=graph.size()), *rows, tail])

    return write


def write_workbook(graph: nx.Graph) -> bytes:
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in [("from", "to", "weight"), *graph.edges(data="weight")]:
        sheet.append(row)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


WRITERS: dict[str, Callable[[nx.Graph], str | bytes]] = {
    "csv": write_csv,
    "xlsx": write_workbook,
    "text": lines("# edges", "{} {} {}"),
    "contest": lines("{n} {m}", "{} {} {}"),
    "adjacency": lambda graph: "\n".join(
        f"{u}: " + ", ".join(f"{v}({data['weight']})" for v, data in ends.items())
        for u, ends in graph.adjacency()
    ),
    "dimacs": lines("p sp {n} {m}", "a {} {} {}"),
    "mtx": lines("%%MatrixMarket matrix coordinate real general\n{n} {n} {m}", "{} {} {}"),
    "pajek": lines("*Vertices {n}\n*Arcs", "{} {} {}"),
    "dot": lines("digraph {{", "{} -> {} [weight={}]", "}"),
    "graphml": write_graphml,
    "gexf": lambda graph: "\n".join(nx.generate_gexf(graph)),
    "gml": lambda graph: "\n".join(nx.generate_gml(graph)),
    "json": lambda graph: json.dumps(nx.node_link_data(graph, edges="edges")),
    "saved": write_saved,
}


def random_graph(edges: int) -> nx.Graph:
    graph = nx.convert_node_labels_to_integers(nx.gnm_random_graph(edges // 4, edges, 0, directed=True), 1)
    rng = random.Random(0)
    nx.set_edge_attributes(graph, {edge: rng.randint(1, 999) for edge in graph.edges}, "weight")
    return graph


def encoded(content: str | bytes) -> bytes:
    return content.encode() if isinstance(content, str) else content


def time_to_read(graph: nx.Graph, data: bytes, format: str) -> float:
    """The small file is read ten times in a row, so that both sizes meet as much noise."""
    count = 10 * EDGES // graph.size()
    seconds, graphs = timed(lambda: [read_bytes(data).graph for _ in range(count)], repeats=2)
    if (read_bytes(data).format, graphs[0].size("weight")) != (format, graph.size("weight")):
        raise SystemExit(f"The {format} file did not read back as it was written.")
    return seconds / count


def print_growth() -> None:
    graphs = random_graph(EDGES), random_graph(10 * EDGES)
    print(f"{'Format':<12}{f'{EDGES:,} edges':>14}{f'{10 * EDGES:,} edges':>14}{'Growth':>9}")
    for format, write in WRITERS.items():
        times = [time_to_read(graph, encoded(write(graph)), format) for graph in graphs]
        growth = times[1] / times[0]
        verdict = "met" if growth <= MOST_GROWTH else "MISSED"
        print(
            f"{format:<12}{duration(times[0]):>14}{duration(times[1]):>14}{growth:>8.1f}x  {verdict}",
            flush=True,
        )


def swollen_workbook() -> bytes:
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", bytes(UPLOAD_BYTES + 1))
    return file.getvalue()


GROUP = "{" + " ".join(map(str, range(2200))) + "}"
OVER = GRAPH_SIZE + 1
OVERSIZED: dict[str, Callable[[], str | bytes]] = {
    "file size": lambda: bytes(2 * UPLOAD_BYTES),
    "unpacked size, gzip": lambda: gzip.compress(bytes(1 << 24)) * 64,
    "unpacked size, xlsx": swollen_workbook,
    "edges, CSV": lambda: "source,target,weight\n" + "a,b,1\n" * OVER,
    "edges, 50 MB of text": lambda: "1 2\n" * (UPLOAD_BYTES // 4),
    "edges, DIMACS": lambda: "p sp 2 1\n" + "a 1 2 1\n" * OVER,
    "edges, Pajek": lambda: "*Vertices 2\n*Arcs\n" + "1 2\n" * OVER,
    "edges, Pajek of both kinds": lambda: "*Vertices 2\n*Arcs\n1 2\n*Edges\n" + "1 2\n" * (OVER // 2),
    "edges, a line of tuples": lambda: "[" + "(1,2)," * OVER + "(1,2)]",
    "edges, adjacency list": lambda: ("a: " + "b " * 999 + "\n") * (OVER // 999 + 1),
    "edges, DOT": lambda: "digraph {" + "a->b;" * OVER + "}",
    "edges, DOT groups": lambda: f"digraph {{ {GROUP} -> {GROUP} }}",
    "edges, JSON with spaces": lambda: '{"edges": [' + "[1,2] , " * OVER + "[1,2]]}",
    "edges, matrix": lambda: ("1," * 4999 + "1\n") * 5000,
    "nodes, CSV": lambda: "".join(f"{node},{node + 1}\n" for node in range(0, OVER + 9, 2)),
    "nodes, DIMACS": lambda: "p edge 2 1\n" + "".join(f"e {node} {node + 1}\n" for node in range(0, OVER, 2)),
    "nodes, DOT": lambda: "digraph {" + " ".join(map(str, range(OVER))) + "}",
    "nodes, JSON": lambda: '{"edges": [], "nodes": [' + ",".join(map(str, range(OVER))) + "]}",
    "XML entities": lambda: '<!DOCTYPE graphml [<!ENTITY a "b">]><graphml>&a;</graphml>',
    "nesting, XML": lambda: "<graphml>" + "<a>" * 10**7,
    "nesting, JSON": lambda: '{"nodes":' + "[" * 10**7,
    "nesting, GML": lambda: "graph [ " * 10**6,
    "nesting, DOT": lambda: "digraph " + "{" * 10**7,
}


# In a process of its own, whose peak memory is then all that the refusal took.
REFUSE = """
import re, sys, time
from replpaths import LimitError, read_graph
start = time.perf_counter()
try:
    read_graph(sys.argv[1])
except LimitError:
    print(time.perf_counter() - start, re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1])
else:
    sys.exit("An oversized file was read.")
"""


def refuse(content: str | bytes) -> tuple[float, float]:
    """The seconds and the megabytes. Needs Linux."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "graph")
        file.write_bytes(encoded(content))
        seconds, kilobytes = subprocess.check_output([sys.executable, "-c", REFUSE, file]).split()
    return float(seconds), int(kilobytes) * 1024 / 1e6


def print_refusals(wanted: str = "") -> None:
    print(f"\n{'Input past a limit':<28}{'Refused in':>12}{'Peak memory':>14}  Target: 10 s and 1 GB")
    for limit, make in OVERSIZED.items():
        if wanted in limit:
            seconds, megabytes = refuse(make())
            verdict = "met" if seconds <= MOST_SECONDS and megabytes <= MOST_MEGABYTES else "MISSED"
            print(f"{limit:<28}{duration(seconds):>12}{megabytes:>11.0f} MB  {verdict}", flush=True)


if __name__ == "__main__":
    print_growth()
    print_refusals()
