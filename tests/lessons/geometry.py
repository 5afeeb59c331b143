"""The faults of a drawing, measured without any of the layout's own code."""

from itertools import combinations, pairwise

import numpy as np


def half_size(name):
    """Of a node's pill. A name of over 12 characters is wrapped at a space."""
    cuts = [max(i, len(name) - i - 1) for i, letter in enumerate(name) if letter == " " and len(name) > 12]
    return max(36, 9.5 * min([*cuts, len(name), 22]) + 14) / 2, 26 if cuts else 18


class Picture:
    """Edges are straight. One that joins two nodes of the path over a third is an arc on the better side."""

    def __init__(self, names, positions, edges, path=()):
        self.names, self.path = names, list(path)
        self.points = np.array([complex(x, y) for x, y in positions])
        self.sizes = np.array([half_size(name) if len(names) <= 40 else (5, 5) for name in names])
        pairs = sorted({(min(u, v), max(u, v)) for u, v in edges if u != v})
        on_path = {frozenset(pair) for pair in pairwise(path)}
        chords = [pair for pair in pairs if set(pair) <= set(path) and frozenset(pair) not in on_path]
        self.lines = {pair: self.points[list(pair)] for pair in pairs if pair not in chords}
        for pair in chords:
            a, b = self.points[list(pair)]
            t = np.linspace(0, 1, 12)
            arcs = [a + t * (b - a) + side * 4 * t * (1 - t) * (40 + abs(b - a) / 10) for side in (-1j, 1j)]
            self.lines[pair] = min(
                arcs,
                key=lambda arc: (
                    len(self._under(pair, arc)) * 3
                    + sum(
                        _cross(arc, line) for other, line in self.lines.items() if not set(pair) & set(other)
                    )
                ),
            )

    @classmethod
    def of(cls, scene):
        return cls(scene.names, scene.positions, [arc[:2] for arc in scene.arcs], scene.path)

    def crossings(self):
        pairs = combinations(self.lines.items(), 2)
        return sum(_cross(a, b) for (e, a), (f, b) in pairs if not set(e) & set(f))

    def edges_over_nodes(self):
        return sum(len(self._under(pair, line)) for pair, line in self.lines.items())

    def overlaps(self):
        return sum(self.gap(u, v) < 0 for u, v in combinations(range(len(self.points)), 2))

    def short_edges(self, least=36):
        return sum(self.gap(*pair) < least for pair in self.lines)

    def gap(self, u, v):
        return _outside(self.points[u] - self.points[v], *(self.sizes[u] + self.sizes[v]))

    def _under(self, pair, line):
        along = np.concatenate([np.linspace(a, b, 200 // len(line)) for a, b in pairwise(line)])
        hit = (_outside(along[:, None] - self.points, *self.sizes.T) < 0).any(axis=0)
        return set(np.flatnonzero(hit)) - set(pair)


def _outside(offset, wide, high):
    """How far a point is outside a pill round 0."""
    return np.hypot(np.maximum(abs(offset.real) - (wide - high), 0), offset.imag) - high


def _cross(line, other):
    def parts(a, b, c, d):
        return ((c - a) * (b - a).conjugate()).imag * ((d - a) * (b - a).conjugate()).imag < 0

    pieces = ((*p, *q) for p in pairwise(line.tolist()) for q in pairwise(other.tolist()))
    return any(parts(a, b, c, d) and parts(c, d, a, b) for a, b, c, d in pieces)
