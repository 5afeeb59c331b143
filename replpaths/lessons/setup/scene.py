"""G as the player draws it: with the graph's own positions where they put P on a line, else laid out."""

import math
from collections.abc import Sequence

import networkx as nx
import numpy as np

from replpaths.graph.network import Network
from replpaths.lessons.narration.names import shortened
from replpaths.lessons.narration.phrases import LONGEST_NAME, number
from replpaths.lessons.setup.layout import STOP_SPACING, Positions, as_map, lay_out
from replpaths.lessons.trace.frames import Point, Scene

LABEL_LENGTHS = LONGEST_NAME, 13, 9, 6, 4


def make_scene(graph: nx.Graph, network: Network, path: Sequence[int], path_arcs: Sequence[int]) -> Scene:
    """`path` is the nodes to put on the line: P, or whatever a picture without P is about."""
    stage, own = _given(graph, "stage"), _given(graph, "pos")
    chosen = next((xy for xy in (stage, own) if xy is not None and _on_a_line(xy[list(path)])), None)
    if chosen is None:
        positions = lay_out(network.n, network.tail, network.head, path)
    else:
        spacing = np.diff(chosen[list(path), 0]).min()
        positions = chosen * spacing.clip(STOP_SPACING, 2 * STOP_SPACING) / spacing
    weights = (number(network, weight) for weight in network.weight)
    names = shortened(network.names, math.inf)
    return Scene(
        names=tuple(names),
        labels=tuple(dict.fromkeys(tuple(shortened(names, most)) for most in LABEL_LENGTHS)),
        positions=_points(positions),
        arcs=tuple(
            zip(network.tail.tolist(), network.head.tolist(), weights, network.link.tolist(), strict=True)
        ),
        directed=network.directed,
        path=tuple(path),
        path_arcs=tuple(path_arcs),
        map=() if own is None or own is chosen else _points(as_map(own, max(map(len, names)))),
    )


def _given(graph: nx.Graph, key: str) -> Positions | None:
    """The positions under this attribute with y pointing down, if every node has one of its own."""
    try:
        xy = np.array([point for _, point in graph.nodes(data=key)], float)
    except (TypeError, ValueError):  # a program's own graph may hold anything there
        return None
    usable = xy.shape[1:] == (2,) and np.isfinite(xy).all() and len(np.unique(xy, axis=0)) == max(2, len(xy))
    return xy * (1, -1) if usable else None


def _on_a_line(xy: Positions) -> bool:
    steps = np.diff(xy[:, 0])
    return len(xy) > 1 and steps.min() > steps.max() / 3 > 0 and np.ptp(xy[:, 1]) <= steps.min() / 10


def _points(xy: Positions) -> tuple[Point, ...]:
    return tuple((x, y) for x, y in (xy - xy.min(axis=0)).round(1).tolist())
