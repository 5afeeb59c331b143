"""A drawing made easier to read, by offering each node other places in turn (simulated annealing)."""

from dataclasses import dataclass

import numpy as np

from replpaths.graph.network import Ints
from replpaths.lessons.setup.layout_cost import Movers
from replpaths.lessons.setup.layout_sizes import Figure
from replpaths.lessons.setup.layout_sketch import Points, noise

PLACES = 16  # offered to a node at a time
MOST_MOVERS = 16
WORK = 3.5e6  # rounds, times the square of the number of nodes and edges
# In each stage: the drafts that go on, the share of the rounds that each gets, and the heat.
STAGES_OF_PILLS = (10, 0.03, 0.05), (3, 0.08, 0.2), (1, 0.25, 0.2)
STAGES_OF_DOTS = ((1, 0.6, 0.0),)


@dataclass
class Draft:
    """Each node's point, and two corners of the rectangle that it must stay in."""

    points: Points
    low: Points
    high: Points

    def __post_init__(self) -> None:
        self.points = _clip(self.points, self.low, self.high)


class Search:
    def __init__(self, figure: Figure, free: Ints, rng: np.random.Generator) -> None:
        self.figure, self.rng = figure, rng
        groups: list[list[int]] = []
        for node in free:
            fitting = (g for g in groups if len(g) < MOST_MOVERS and not figure.adjacent[node, g].any())
            if group := next(fitting, None):
                group.append(node)
            else:
                groups.append([node])
        self.groups = [Movers(figure, np.array(group)) for group in groups]

    def best(self, drafts: list[Draft], effort: float = 1) -> Points:
        """The effort is counted and not timed, so that the result is the same every time."""
        n, m = self.figure.n, len(self.figure.edges)
        rounds = effort * min(8 * n, 100, WORK / (n + m) ** 2)
        for most, share, heat in STAGES_OF_PILLS if self.figure.named else STAGES_OF_DOTS:
            drafts = sorted(drafts, key=self._cost)[: most if share * rounds >= 1 else 1]
            for draft in drafts:
                self._improve(draft, max(2, round(share * rounds)), heat * self.figure.crossing)
        return drafts[0].points

    def _cost(self, draft: Draft) -> float:
        return sum(g.costs(draft.points, draft.points[g.nodes, None]).sum() for g in self.groups)

    def _improve(self, draft: Draft, rounds: int, heat: float) -> None:
        """While there is heat, a node may take a place that is worse by about that much."""
        for left in np.linspace(1, 0, rounds):
            for group in self.groups:
                places = self._places(draft, group.nodes, left)
                costs = group.costs(draft.points, places)
                costs -= heat * max(0, left - 0.25) * self.rng.gumbel(size=costs.shape)
                best = places[np.arange(len(places)), costs.argmin(axis=1)]
                # Two that jump at once may both have seen the same gap, so the later one waits.
                jumps = np.abs(best - places[:, 0]) > self.figure.pitch / 3
                close = np.abs(best[:, None] - best) < self.figure.pitch * 1.5
                waits = jumps & np.tril(close & jumps, -1).any(axis=1)
                draft.points[group.nodes] = np.where(waits, places[:, 0], best)

    def _places(self, draft: Draft, nodes: Ints, left: float) -> Points:
        """Where each node is, and places round that and round its neighbours. They get nearer in time."""
        here, low, high = (points[nodes, None] for points in (draft.points, draft.low, draft.high))
        reach = 0.05 * (6 + 34 * left) ** (np.arange(PLACES) / (PLACES - 1))
        places = here + self.figure.pitch * reach * noise(self.rng, len(nodes), PLACES)
        if left > 0.1:
            neighbours = self.figure.adjacent[nodes]
            centre = (neighbours @ draft.points + 1e-6 * here[:, 0]) / (neighbours.sum(axis=1) + 1e-6)
            places[:, 1::3] = centre[:, None] + self.figure.pitch * noise(self.rng, len(nodes), PLACES // 3)
        bend = nodes >= self.figure.n  # an arc is above P or below it, and never between
        places[bend, 1::2], places[bend, 2::2] = low[bend], high[bend]
        places[:, :1] = here
        return _clip(places, low, high)


def _clip(points: Points, low: Points, high: Points) -> Points:
    return points.real.clip(low.real, high.real) + 1j * points.imag.clip(low.imag, high.imag)
