"""G as the player draws it: with the graph's own positions where they put P on a line, else laid out."""

import math
from collections.abc import Sequence
from weakref import WeakKeyDictionary

import networkx as nx
import numpy as np

from replpaths.graph.distances import adjacency, reached, reverse
from replpaths.graph.network import Network
from replpaths.lessons.narration.names import shortened
from replpaths.lessons.narration.phrases import LONGEST_NAME, number
from replpaths.lessons.setup.layout import NODE_SPACING, STOP_SPACING, Positions, lay_out
from replpaths.lessons.setup.layout_sizes import BOX
from replpaths.lessons.trace.frames import Point, Scene

LABEL_LENGTHS = LONGEST_NAME, 13, 9, 6, 4

# Each graph's last layout, since the lessons share it. It goes when the graph does.
_last_layout: WeakKeyDictionary[nx.Graph, tuple[object, Positions]] = WeakKeyDictionary()


def make_scene(graph: nx.Graph, network: Network, path: Sequence[int], path_arcs: Sequence[int]) -> Scene:
    """`path` is the nodes to put on the line: P, or whatever a picture without P is about."""
    stage, own = _given(graph, "stage"), _given(graph, "pos")
    chosen = next((xy for xy in (stage, own) if xy is not None and _on_a_line(xy[list(path)])), None)
    weights = [number(network, weight) for weight in network.weight]
    if chosen is None:
        digits = math.ceil(np.mean([len(weight) for weight in weights] or 1))
        positions = _laid_out(graph, network, path, bool(path_arcs), own, digits)
    else:
        spacing = np.diff(chosen[list(path), 0]).min()
        positions = chosen * spacing.clip(STOP_SPACING, 2 * STOP_SPACING) / spacing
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
        map=() if own is None or own is chosen else _points(_as_map(own, max(map(len, names)))),
    )


def _laid_out(
    graph: nx.Graph, network: Network, path: Sequence[int], is_P: bool, own: Positions | None, digits: int
) -> Positions:
    names, edges = shortened(network.names, LONGEST_NAME), np.column_stack([network.tail, network.head])
    key = names, edges.tobytes(), list(path), is_P, None if own is None else own.tobytes(), digits
    last = _last_layout.get(graph)
    if last is None or last[0] != key:
        arcs = adjacency(network.n, network.tail, network.head, network.weight)
        staying = np.flatnonzero(reached(arcs, path[0]) & reached(reverse(arcs), path[-1])) if is_P else None
        last = _last_layout[graph] = key, lay_out(names, edges, path, staying, own, digits)
    return last[1]


def _as_map(own: Positions, name_length: int) -> Positions:
    """A file's coordinates stretched to the stage's shape, with close nodes nudged apart."""
    size = np.array([BOX.real, BOX.imag]) * math.sqrt(max(1, len(own) / 50))
    xy = (own - own.min(axis=0)) / np.maximum(np.ptp(own, axis=0), 1e-300) * size
    wide = np.array([np.clip(name_length / 6, 1, 2), 1])  # long names need more room sideways
    xy /= wide
    for _ in range(30):
        between = xy[:, None] - xy
        apart = np.maximum(np.hypot(*between.T), 1e-6)
        xy += (between * (np.maximum(0, NODE_SPACING - apart) / apart / 3)[..., None]).sum(axis=1)
        xy = xy.clip(0, size / wide)
    return xy * wide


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
