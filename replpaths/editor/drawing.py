"""A graph on the canvas. Its positions keep their own units, which may be degrees; the canvas has pixels."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from uuid import uuid4

import networkx as nx
import numpy as np

from replpaths.editor.edits import rebuilt
from replpaths.graph.network import to_network
from replpaths.lessons.narration.phrases import LONGEST_NAME
from replpaths.lessons.setup.layout import NODE_SPACING, Positions, lay_out
from replpaths.lessons.setup.layout_sizes import MOST_NAMED

LETTER_WIDTH = 9
ROW_SPACING = 60
ASPECT = 2  # of the canvas


@dataclass(frozen=True, eq=False)
class Drawing:
    graph: nx.Graph  # every node has a position under `attribute`
    attribute: str = "pos"
    origin: tuple[float, float] = (0, 0)
    scale: tuple[float, float] = (1, -1)  # a graph's y points up, and the canvas's down
    canvas: str = field(default_factory=lambda: uuid4().hex)  # while this stays, so does the zoom

    def pixels(self) -> Positions:
        points = [point for _, point in self.graph.nodes(data=self.attribute)]
        return (np.array(points, float).reshape(-1, 2) - self.origin) * self.scale

    def position(self, x: float, y: float) -> dict[str, tuple[float, ...]]:
        """The attribute of a node that is put on this pixel."""
        return {self.attribute: tuple((np.array([x, y]) / self.scale + self.origin).tolist())}

    def of(self, edited: nx.Graph) -> "Drawing":
        """The same canvas with an edited graph. A node without a position goes beside its neighbours."""
        graph = rebuilt(edited)
        known = dict(zip(self.graph, self.pixels(), strict=True))
        for node, data in graph.nodes.items():
            if self.attribute not in data:
                near = [known[other] for other in nx.all_neighbors(graph, node) if other in known]
                known[node] = _free_spot(np.mean(near or [(0, 0)], axis=0), list(known.values()))
                data.update(self.position(*known[node]))
        return replace(self, graph=graph)


def draw(graph: nx.Graph, path: Sequence[int]) -> Drawing:
    """With the graph's own positions if every node has one, and else as `tidy` does."""
    for attribute in "stage", "pos":
        points = [point for _, point in graph.nodes(data=attribute)]
        if None not in points and len(set(map(tuple, points))) > len(points) / 2:
            return _scaled(rebuilt(graph), attribute, np.array(points, float))
    return tidy(graph, path)


def tidy(graph: nx.Graph, path: Sequence[int]) -> Drawing:
    """Laid out afresh, with the nodes of `path` on a line. Places on the Earth are kept for the map."""
    attribute = "stage" if graph.graph.get("geographic") else "pos"
    drawing = Drawing(rebuilt(graph), attribute)
    if len(graph):
        network = to_network(graph)
        names = ["x" * min(len(name), LONGEST_NAME) for name in graph]  # the canvas wraps no name
        xy = lay_out(names, np.column_stack([network.tail, network.head]), path or [0])
        if len(graph) > MOST_NAMED:  # laid out as dots, but the canvas names them all
            xy *= np.array([_pitch(graph) / NODE_SPACING, 1]) * math.sqrt(len(graph) / MOST_NAMED)
        for data, point in zip(drawing.graph.nodes.values(), xy.round(), strict=True):
            data.pop("stage", None)
            data.update(drawing.position(*point))
    return drawing


def squeeze(graph: nx.Graph, xy: Positions) -> float:
    """How long a unit of x is beside one of y: less than 1 for degrees away from the equator."""
    return max(0.1, math.cos(math.radians(xy[:, 1].mean()))) if graph.graph.get("geographic") else 1


def _pitch(graph: nx.Graph) -> float:
    """The room that a typical node needs from left to right."""
    letters = float(np.quantile([min(len(name), LONGEST_NAME) for name in graph], 0.8))
    return NODE_SPACING + LETTER_WIDTH * max(0, letters - 2)


def _scaled(graph: nx.Graph, attribute: str, xy: Positions) -> Drawing:
    """At a scale where three nodes in four have room, or as it is if that is about so."""
    if len(xy) == 1 or 0.8 <= _room(graph, xy) <= 5:
        return Drawing(graph, attribute)
    width, height = np.ptp(xy, axis=0)
    on_earth = attribute == "pos" and graph.graph.get("geographic")
    across = squeeze(graph, xy) if on_earth else float(np.clip(ASPECT * height / (width or 1), 1, 2))
    scale = min(1 / _room(graph, xy * (across, 1)), 20_000 / max(width, height))
    return Drawing(graph, attribute, tuple(xy.min(axis=0).tolist()), (scale * across, -scale))


def _room(graph: nx.Graph, xy: Positions) -> float:
    """The share of the room it needs that a node has, where one in four has less."""
    apart = np.hypot(*((xy[:, None] - xy) / (_pitch(graph), ROW_SPACING)).T)
    return float(np.sort(np.where(apart > 0, apart, np.inf).min(axis=1))[len(xy) // 4])


def _free_spot(wanted: Positions, taken: Sequence[Positions]) -> Positions:
    """The first point on a spiral round `wanted` that is clear of the others."""
    turn = 0.0
    while True:
        spot = (wanted + 15 * turn * np.array([math.sin(turn), math.cos(turn)])).round()
        if all(math.dist(spot, other) >= NODE_SPACING for other in taken):
            return spot
        turn += 0.5
