"""Positions for a graph's nodes, in pixels at the size where text is 16 px, with P on a level line.

Several sketches are made, and each is bent so that P is straight. A search then keeps the best.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from replpaths.graph.network import Ints
from replpaths.lessons.setup import layout_sketch as sketch
from replpaths.lessons.setup.layout_search import Draft, Search
from replpaths.lessons.setup.layout_sizes import BOX, MOST_NAMED, Figure, make_figure
from replpaths.lessons.setup.layout_sketch import Points

Positions = NDArray[np.float64]

# For positions that are not made here: between nodes of P, and between any two.
STOP_SPACING, NODE_SPACING = 100, 78

PATH_SHARE = 0.66  # of the width, at least, unless P has so few edges that they would exceed:
LONGEST_PATH_EDGE = 260
# How many sketches start from a projection, and how many from a drawing without crossings.
SKETCHES_OF_PILLS, SKETCHES_OF_DOTS = (10, 5), (3, 2)
MOST_EDGES = 450  # that are looked at, the shortest first


def lay_out(
    names: Sequence[str],
    edges: Ints,
    path: Sequence[int],
    staying: Ints | None = None,
    hint: Positions | None = None,
    digits: int = 2,
) -> Positions:
    """`edges` has a row for each arc, and a weight has about `digits` characters.

    The `staying` nodes are laid out as if they were alone, and the others are fitted round them.
    `hint` is the graph's own coordinates, which are one of the starting points.
    """
    edges = np.unique(np.sort(edges[edges[:, 0] != edges[:, 1]]), axis=0)
    kept = np.arange(len(names)) if staying is None else staying
    points = _with_path(
        [names[node] for node in kept],
        kept.searchsorted(edges[np.isin(edges, kept).all(axis=1)]),
        kept.searchsorted(path),
        None if hint is None else hint[kept] @ np.array([1, 1j]),
        digits,
    )
    if len(kept) < len(names):
        points = _with_others(names, edges, np.array(path), kept, points, digits)
    return np.column_stack([points.real, points.imag])


def _with_path(names: Sequence[str], edges: Ints, path: Ints, hint: Points | None, digits: int) -> Points:
    n, rng = len(names), np.random.default_rng(0)
    hops = sketch.hops_between(n, edges)
    projected, untangled = SKETCHES_OF_PILLS if n <= MOST_NAMED else SKETCHES_OF_DOTS
    sketches = [sketch.relaxed(start, hops) for start in sketch.projections(hops, projected, rng)]
    edges = _shortest_first(edges, sketches[0])
    if hint is not None:
        sketches += [hint, sketch.relaxed(hint, hops)]
    sketches += sketch.untangled(n, edges, untangled)
    figure = make_figure(names, edges, path, digits)
    drafts = [_straightened(points, figure) for points in sketches]
    return Search(figure, np.arange(len(figure.size)), rng).best(drafts)[:n]


def _straightened(points: Points, figure: Figure) -> Draft:
    """The sketch in the box, with P straight. Nodes may lie beyond its ends, so that edges can go round."""
    box, path, steps, size = figure.box, figure.path, figure.steps, figure.size[: figure.n]
    points = sketch.spread(sketch.turned(points, path, box), box)
    first, last = size[path[[0, -1]]].real
    span = max(np.ptp(points[path].real), min(PATH_SHARE * box.real, LONGEST_PATH_EDGE * len(steps)))
    span = min(max(span, steps.sum()), box.real - first - last)
    spare = (span - steps.sum()) / max(1, len(steps))
    left = np.clip(points[path].real.mean() - span / 2, first, box.real - last - span)
    level = np.clip(points[path].imag.mean(), box.imag / 4, box.imag * 3 / 4)
    line = left + np.cumsum([0, *(steps + spare)]) + 1j * level
    points = sketch.bent(points, path, line)
    for _ in range(2 if figure.named else 8):
        points = sketch.bent(sketch.spread(points, box), path, line)

    low, high = size.copy(), box - size
    play = min(spare / 2, span / max(1, len(steps)) / 6)  # a node of P may slide this far
    low[path] = np.maximum(line.real - play, low[path].real) + 1j * level
    high[path] = np.minimum(line.real + play, high[path].real) + 1j * level
    start, end = points[figure.chords.T]
    middle, rise = (start + end) / 2, 1j * (50 + np.abs(end - start) / 8)
    return Draft(np.r_[points, middle + rise], np.r_[low, middle - rise], np.r_[high, middle + rise])


def _with_others(
    names: Sequence[str], edges: Ints, path: Ints, kept: Ints, placed: Points, digits: int
) -> Points:
    """The nodes that are not kept go into the gaps, and into a border that is as wide as they need."""
    n, rng = len(names), np.random.default_rng(0)
    free, hops = ~np.isin(np.arange(n), kept), sketch.hops_between(n, edges)
    x, y = placed.real, placed.imag
    beside = placed[hops[:, kept].argmin(axis=1)]  # for a kept node, its own place
    figure = make_figure(names, _shortest_first(edges, beside), path, digits)
    taken = max(1, np.ptp(x) / BOX.real, np.ptp(y) / BOX.imag)
    box = BOX * math.sqrt(taken**2 + 1.3 * free.mean() * abs(figure.box / BOX) ** 2)
    straight = figure.edges[figure.edges.max(axis=1) < n]
    figure = replace(figure, size=figure.size[:n], edges=straight, chords=figure.chords[:0], box=box)
    centre = complex(x.min() + x.max(), y.min() + y.max()) / 2
    low, high = (np.where(free, centre + way * (box / 2 - figure.size), beside) for way in (-1, 1))
    starts = beside + free * figure.pitch * sketch.noise(rng, 4, n)
    drafts = [Draft(sketch.relaxed(start, hops * figure.pitch, free), low, high) for start in starts]
    return Search(figure, np.flatnonzero(free), rng).best(drafts, effort=0.6)


def _shortest_first(edges: Ints, points: Points) -> Ints:
    lengths = np.abs(points[edges[:, 0]] - points[edges[:, 1]])
    return edges[np.argsort(lengths, kind="stable")[:MOST_EDGES]]
