"""How hard a drawing is to read, counted in crossings, for each of many places that a node could take."""

import numpy as np
from numpy.typing import NDArray

from replpaths.graph.distances import Floats
from replpaths.graph.network import Ints
from replpaths.lessons.setup.layout_sizes import Figure
from replpaths.lessons.setup.layout_sketch import Points

# What each fault costs at its worst, where a crossing usually costs 1.
OVERLAP, EDGE_OVER_NODE, SHORT_EDGE, SHARP_ANGLE = 8, 2.5, 2, 0.35
# For an edge that meets P's line. Even beyond P's ends, a narrow screen has no room for it.
ON_THE_LINE = 0.4
# Slight, and always there: edges pull, and nodes push each other away.
PULL, PUSH = 0.025, 0.05
SHARP = np.cos(np.radians(28))


class Movers:
    """Nodes with no edge between them, so that each can look for a place while the others do."""

    def __init__(self, figure: Figure, nodes: Ints) -> None:
        self.figure, self.nodes = figure, nodes
        # A spoke is an edge of a mover: from nodes[owner] to `far`.
        self.owner, self.far = np.nonzero(figure.adjacent[nodes])
        self.off_path = ~(np.isin(nodes[self.owner], figure.path) | np.isin(self.far, figure.path))[:, None]
        self.owned = np.arange(len(nodes))[:, None] == self.owner
        everyone = np.arange(len(figure.core))[:, None]
        self.other_node = everyone != nodes
        self.node_off_spoke = self.other_node[:, self.owner] & (everyone != self.far)
        self.other_edge = self.other_node[figure.edges].all(axis=1)
        self.edge_off_spoke = self.node_off_spoke[figure.edges].all(axis=1)
        self.fork_far = np.nonzero(figure.adjacent[:, self.far] & self.node_off_spoke)
        self.fork_near = np.nonzero(figure.adjacent[:, nodes[self.owner]] & self.node_off_spoke)

    def costs(self, points: Points, places: Points) -> Floats:
        """[i, k]: the cost of all that involves mover i, if it alone goes to places[i, k]."""
        figure, count = self.figure, places.shape[1]
        points, places = points.astype(np.complex64), places.astype(np.complex64)
        near, far = places[self.owner], points[self.far, None]
        edges, spokes = _Segments(*points[figure.edges.T]), _Segments(near, far)

        def by_place(values: NDArray) -> NDArray:
            return values.reshape(len(values), values.shape[1] // count, count)

        node_side, node_hit = map(by_place, spokes.passing(points, figure, slice(None)))
        place_side, place_hit = (
            by_place(values.T) for values in edges.passing(places, figure, self.nodes.repeat(count))
        )
        far_side = edges.across(far).T[..., None] > 0
        crossed = (node_side[figure.edges[:, 0]] ^ node_side[figure.edges[:, 1]]) & (
            (place_side[:, self.owner] ^ far_side) & self.edge_off_spoke[..., None]
        )
        of_spokes = (
            figure.crossing * crossed.sum(axis=0, dtype=np.int16)
            + EDGE_OVER_NODE * _total(node_hit, self.node_off_spoke)
            + ON_THE_LINE * self._meets_line(points, near, far)
            + PULL * (np.abs(near - far) / figure.pitch) ** 2
            + SHARP_ANGLE * self._sharpness(points, near, far)
        )
        return (
            self.owned @ of_spokes
            + EDGE_OVER_NODE * _total(place_hit, self.other_edge)
            + self._crowding(points, places)
        )

    def _meets_line(self, points: Points, near: Points, far: Points) -> NDArray[np.bool_]:
        level, reach = points[self.figure.path[0]].imag, 3 * self.figure.margin
        top, bottom = np.minimum(near.imag, far.imag), np.maximum(near.imag, far.imag)
        return (top < level + reach) & (bottom > level - reach) & self.off_path

    def _crowding(self, points: Points, places: Points) -> Floats:
        figure = self.figure
        cores, radii = (
            (size[:, None] + size[self.nodes])[..., None] for size in (figure.core, figure.radius)
        )
        between = points[:, None, None] - places
        apart = np.sqrt(np.maximum(np.abs(between.real) - cores, 0) ** 2 + between.imag**2)
        cost = OVERLAP * _lack(apart - radii, figure.apart) + PUSH / (apart**2 / figure.pitch**2 + 0.05)
        short = _lack(apart - radii, figure.shortest)
        return _total(cost, self.other_node) + SHORT_EDGE * _total(short, figure.adjacent[:, self.nodes])

    def _sharpness(self, points: Points, near: Points, far: Points) -> Floats:
        """For each spoke, how nearly other edges leave its ends in its own direction."""
        sharpness = np.zeros(near.shape)
        for (third, spoke), corner, end in (self.fork_far, far, near), (self.fork_near, near, far):
            turn = (points[third, None] - corner[spoke]) * (end - corner)[spoke].conj()
            sharp = _lack(1 - turn.real / (np.abs(turn) + 1e-6), 1 - SHARP)
            sharpness += (np.arange(len(near))[:, None] == spoke) @ sharp
        return sharpness


class _Segments:
    """Straight lines, which measure many points at once by a product of matrices."""

    def __init__(self, start: Points, end: Points) -> None:
        step, self.middle = (end - start).ravel(), (end + start).ravel() / 2
        self.half = np.abs(step) / 2
        self.direction = step / (2 * self.half + 1e-6)

    def across(self, points: Points) -> Floats:
        return self._along(points, 1j * self.direction)

    def passing(
        self, points: Points, figure: Figure, nodes: Ints | slice
    ) -> tuple[NDArray[np.bool_], Floats]:
        """[point, segment]: the side that the point is on, and from 0 to 1 how badly its node is hit."""
        core, radius = figure.core[nodes, None], figure.radius[nodes, None]
        across, along = self.across(points), self._along(points, self.direction)
        gap = np.abs(across) - core * np.abs(self.direction.imag) - radius
        beside = np.abs(along) < self.half + core * np.abs(self.direction.real)
        return across > 0, _lack(gap, figure.margin) * beside

    def _along(self, points: Points, axis: Points) -> Floats:
        flat = points.ravel()
        rows = np.array([flat.real, flat.imag, np.ones_like(flat.real)]).T
        return rows @ np.array([axis.real, axis.imag, -(self.middle * axis.conj()).real])


def _lack(have: Floats, want: float) -> Floats:
    """0 where there is enough, 1 where there is none, and slowly more below that."""
    lack = np.maximum(1 - have / float(want), 0)
    return np.minimum(lack * lack, 0.9 + 0.1 * lack)


def _total(costs: Floats, counts: NDArray[np.bool_]) -> Floats:
    """The sum over the first axis of the costs that count."""
    return np.einsum("aik,ai->ik", costs, counts.astype(costs.dtype))
