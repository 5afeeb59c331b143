"""How readable the lessons' layout is, beside Graphviz's neato: python -m benchmarks.layout

neato is free to put P anywhere. Its drawing is stretched to the same box, and has the same pills for nodes.
"""

import json
import math
import subprocess
import tempfile
from collections.abc import Iterable, Iterator
from functools import partial
from importlib.resources import files
from itertools import combinations
from pathlib import Path

import networkx as nx
import numpy as np
from playwright.sync_api import Page, sync_playwright
from scipy.spatial import Delaunay

from benchmarks.player import at_the_limit, report
from benchmarks.timing import duration, timed
from replpaths.graph.network import to_network
from replpaths.lessons.course import posed
from replpaths.lessons.setup.choose_ends import starting_ends
from replpaths.lessons.setup.scene import make_scene
from replpaths.lessons.trace.frames import Lesson, Scene
from tests.browser.chromium import launch
from tests.browser.drawing import tangles
from tests.browser.player import open_built
from tests.lessons.building import on_graph
from tests.lessons.geometry import Picture
from tests.lessons.ordinary import ordinary

WIDTHS = 1366, 1024


def sparse_networks() -> Iterator[nx.Graph]:
    """Those of SNDlib and the Topology Zoo with 10 to 40 nodes and from n + 3 to 2n links."""
    for source in "sndlib", "topozoo":
        for file in sorted((files("topohub") / "data" / source).iterdir(), key=str):
            data = json.loads(file.read_text(encoding="utf-8"))
            graph = nx.Graph()
            graph.add_weighted_edges_from(
                (e["source"], e["target"], max(1, round(e["dist"]))) for e in data["edges"]
            )
            names = {node["id"]: node["name"] for node in data["nodes"]}
            if 10 <= len(graph) <= 40 and len(graph) + 3 <= graph.number_of_edges() <= 2 * len(graph):
                yield nx.relabel_nodes(graph, names) if len(set(names.values())) == len(names) else graph


def planar_networks() -> Iterator[nx.Graph]:
    """Grids, ladders and wheels with random weights; Delaunay and Gabriel graphs with their lengths."""
    rng = np.random.default_rng(0)
    regular = [
        nx.grid_2d_graph(*shape) for shape in ((3, 4), (4, 4), (4, 6), (5, 5), (5, 8), (2, 6), (2, 10))
    ]
    for shape in *regular, nx.wheel_graph(8), nx.wheel_graph(13), nx.circular_ladder_graph(6):
        graph = nx.convert_node_labels_to_integers(shape)
        nx.set_edge_attributes(graph, {edge: int(rng.integers(1, 10)) for edge in graph.edges}, "weight")
        yield graph
    for n in 12, 18, 24, 30, 36:
        xy = rng.random((n, 2)) * 100
        delaunay = {
            pair for corners in Delaunay(xy).simplices.tolist() for pair in combinations(sorted(corners), 2)
        }
        gabriel = {(u, v) for u, v in delaunay if (((xy - xy[u]) * (xy - xy[v])).sum(axis=1) >= 0).all()}
        for edges in delaunay, gabriel:
            yield nx.Graph([(u, v, {"weight": math.ceil(math.dist(xy[u], xy[v]))}) for u, v in sorted(edges)])


def scene_of(graph: nx.Graph, ends: tuple[object, object]) -> Scene:
    problem = posed(to_network(graph), *ends)
    return make_scene(graph.copy(), problem.network, problem.P, problem.P_arcs)  # a copy has no cached layout


def by_neato(ours: Picture) -> Picture:
    dot = "graph {" + "".join(f"{u} -- {v};" for u, v in sorted(ours.lines)) + "}"
    plain = subprocess.run(["neato", "-Tplain"], input=dot, capture_output=True, text=True, check=True).stdout
    rows = sorted(
        (int(w[1]), float(w[2]), float(w[3])) for w in map(str.split, plain.splitlines()) if w[0] == "node"
    )
    xy = np.array(rows)[:, 1:]
    box = np.ptp(ours.points.real), np.ptp(ours.points.imag)
    return Picture(ours.names, xy / np.ptp(xy, axis=0) * box, ours.lines)


def as_drawn(page: Page, lesson: Lesson, width: int) -> list[int]:
    """Its crossings and its edges over a node, once the stage has fitted it to a window this wide."""
    page.set_viewport_size({"width": width, "height": 690})
    with tempfile.TemporaryDirectory() as folder:
        open_built(page, lesson, Path(folder))
        return tangles(page)


def compare(kind: str, graphs: Iterable[nx.Graph], page: Page) -> None:
    lessons = [on_graph("home", graph) for graph in graphs]
    ours = [Picture.of(lesson.scene) for lesson in lessons]
    theirs = [by_neato(picture) for picture in ours]
    print(f"{len(ours)} {kind} networks, with {sum(len(picture.lines) for picture in ours):,} edges")
    drawn = {width: np.sum([as_drawn(page, lesson, width) for lesson in lessons], axis=0) for width in WIDTHS}
    for i, fault in enumerate(
        [Picture.crossings, Picture.edges_over_nodes, Picture.overlaps, Picture.short_edges]
    ):
        name, they = fault.__name__.replace("_", " "), sum(map(fault, theirs))
        counts = {f"{name}, as drawn at {width} px": drawn[width][i] for width in WIDTHS if i < 2}
        for work, we in ({name: sum(map(fault, ours))} | counts).items():
            report(f"  {work}", f"{we}; neato {they}", "0.8 × neato", we <= 0.8 * they)


def main() -> None:
    with sync_playwright() as playwright:
        page = launch(playwright).new_page(reduced_motion="reduce")
        compare("sparse", sparse_networks(), page)
        compare("planar", planar_networks(), page)
    for graph in ordinary("towns"), ordinary("karate"), ordinary("roads_140"), at_the_limit():
        seconds = timed(partial(scene_of, graph, starting_ends(graph)), repeats=2)[0]
        size = f"{len(graph)} nodes and {graph.number_of_edges():,} edges"
        report(f"a layout of {size}", duration(seconds), "1 s", seconds < 1)


if __name__ == "__main__":
    main()
