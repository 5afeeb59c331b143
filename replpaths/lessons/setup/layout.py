"""Positions for a graph that brings none: stress majorization, with P pinned to a line in a wide box."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csgraph, csr_array

from replpaths.graph.network import Ints

Positions = NDArray[np.float64]

# In pixels, at the size where text is 16 px.
STOP_SPACING = 100
BAND = 75  # kept empty above and below P, for the split copies and their names
NODE_SPACING = 78
WIDTH = 800
ASPECT = 2.7  # of the stage


def lay_out(n: int, tail: Ints, head: Ints, path: Sequence[int]) -> Positions:
    pinned = np.zeros(n, bool)
    pinned[list(path)] = True
    area = (n - len(path)) * NODE_SPACING**2
    width = max(WIDTH, (len(path) - 1) * STOP_SPACING, math.sqrt(area * ASPECT))
    half_height = BAND + max(NODE_SPACING, area / width / 2)
    hops = _hops(n, tail, head)
    line = np.linspace(0, width, len(path)) if len(path) > 1 else np.array([width / 2])
    # Each node starts near the nodes of P that it is fewest hops from.
    pull = 1 / np.maximum(hops[:, list(path)], 0.5) ** 3
    x = pull @ line / pull.sum(axis=1)
    rng = np.random.default_rng(0)
    tries = []
    for _ in range(6 if n <= 40 else 1):
        y = _sides(hops, pinned, x, rng) * BAND * hops[:, list(path)].min(axis=1)
        xy = np.column_stack([x, y]) + rng.normal(0, 10, (n, 2))
        xy[list(path)] = np.column_stack([line, np.zeros(len(path))])
        _majorize(xy, hops * min(1.4 * STOP_SPACING, width / max(1, len(path) - 1)), pinned)
        _spread(xy, pinned, width, half_height)
        tries.append(xy)
    return tries[0] if len(tries) == 1 else min(tries, key=lambda xy: _crossings(xy, tail, head))


def as_map(own: Positions, name_length: int) -> Positions:
    """A file's coordinates stretched to the stage's shape, with close nodes nudged apart."""
    size = np.array([WIDTH, WIDTH / ASPECT]) * math.sqrt(max(1, len(own) / 30))
    xy = (own - own.min(axis=0)) / np.maximum(np.ptp(own, axis=0), 1e-300) * size
    wide = np.array([np.clip(name_length / 6, 1, 2), 1])  # long names need more room sideways
    xy /= wide
    for _ in range(30):
        _push_apart(xy)
        xy = xy.clip(0, size / wide)
    return xy * wide


def _hops(n: int, tail: Ints, head: Ints) -> Positions:
    graph = csr_array((np.ones(len(tail)), (tail, head)), shape=(n, n))
    hops = csgraph.shortest_path(graph, directed=False, unweighted=True)
    return np.where(np.isinf(hops), hops[np.isfinite(hops)].max() + 1, hops)


def _sides(hops: Positions, pinned: NDArray[np.bool_], x: Positions, rng: np.random.Generator) -> Positions:
    """+1 or −1 for each node. Neighbours off P share a side, and a group goes where there is more room."""
    side = np.zeros(len(x))
    groups, group = csgraph.connected_components((hops == 1) & ~pinned & ~pinned[:, None])
    for g in rng.permutation(groups):
        members = np.flatnonzero((group == g) & ~pinned)
        if len(members) > max(12, (~pinned).sum() / 2):
            # Too many for one side: part them between two far-apart members.
            inner = hops[np.ix_(members, members)] - hops[np.ix_(members, pinned)].std(axis=1)
            a = rng.integers(len(members))
            lean = inner[a] - inner[inner[a].argmax()] + rng.normal(0, 0.01, len(members))
            side[members] = np.where(lean > np.median(lean), 1, -1)
        elif len(members):
            near = (x > x[members].min() - STOP_SPACING) & (x < x[members].max() + STOP_SPACING)
            side[members] = 1 if side[near].sum() < 0 else -1
    return side


def _majorize(xy: Positions, wanted: Positions, pinned: NDArray[np.bool_]) -> None:
    weight = 1 / np.where(wanted > 0, wanted, np.inf) ** 2
    for _ in range(40):
        apart = np.maximum(np.hypot(*(xy[:, None] - xy).T), 1e-6)
        push = weight * wanted / apart
        moved = (weight - push) @ xy + push.sum(axis=1)[:, None] * xy
        xy[~pinned] = (moved / np.maximum(weight.sum(axis=1), 1e-12)[:, None])[~pinned]


def _spread(xy: Positions, pinned: NDArray[np.bool_], width: float, half_height: float) -> None:
    """Fit the free nodes into the box and out of the band, and push apart those that are too close."""
    free = xy[~pinned]
    if not len(free):
        return
    side = np.where(free[:, 1] > 0, 1, -1)
    height = np.abs(free[:, 1])
    free[:, 1] = side * (BAND + height * min(1, (half_height - BAND) / max(1, height.max())))
    free[:, 0] = np.interp(free[:, 0], (min(0, free[:, 0].min()), max(width, free[:, 0].max())), (0, width))
    for _ in range(60):
        _push_apart(free)
        free[:, 0] = free[:, 0].clip(0, width)
        free[:, 1] = side * (side * free[:, 1]).clip(BAND, half_height + NODE_SPACING / 2)
    xy[~pinned] = free


def _push_apart(xy: Positions) -> None:
    between = xy[:, None] - xy
    apart = np.maximum(np.hypot(*between.T), 1e-6)
    xy += (between * (np.maximum(0, NODE_SPACING - apart) / apart / 3)[..., None]).sum(axis=1)


def _crossings(xy: Positions, tail: Ints, head: Ints) -> int:
    ends = np.unique(np.sort(np.column_stack([tail, head]), axis=1), axis=0)[:200]
    start, step = xy[ends[:, 0]], xy[ends[:, 1]] - xy[ends[:, 0]]

    def turn(points: Positions) -> Positions:
        offset = points - start[:, None]
        return step[:, None, 0] * offset[..., 1] - step[:, None, 1] * offset[..., 0]

    straddles = turn(start) * turn(start + step) < -1e-6
    return int((straddles & straddles.T).sum())
