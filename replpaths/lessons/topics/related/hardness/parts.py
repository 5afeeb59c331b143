"""The three parts in which the lesson on hardness looks for triangles, and where their nodes stand."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product

import networkx as nx
import numpy as np

from replpaths.applications.triangles import Reduction, Triangle, reduce
from replpaths.graph.distances import Floats
from replpaths.graph.network import Network, to_network
from replpaths.lessons.narration.phrases import arrows, named
from replpaths.lessons.setup.scene import make_scene
from replpaths.lessons.topics.related.hardness import TEXT
from replpaths.lessons.trace.frames import Lit, Scene

MOST_NODES = 3  # in a part that is taken from a user's graph
HEAVIEST = 10**6  # so that the tolls stay exact, and can be read
SIDES = "ab", "bc", "ca"
OWN = (
    {(1, 1): 2, (2, 1): 1, (2, 2): 3, (3, 3): -2, (3, 4): -1},
    {(1, 1): -1, (1, 2): 4, (2, 2): -3, (3, 3): 3, (4, 4): -2},
    {(1, 1): 1, (2, 2): 1, (3, 3): -4, (4, 4): 2},
)


@dataclass(frozen=True, eq=False)
class Parts:
    weights: Floats  # weights[side, u, v], for A → B, B → C and C → A; ∞ for no edge
    nodes: tuple[list[int], ...] = ()  # of each part, in the graph that it was taken from

    @property
    def q(self) -> int:
        return self.weights.shape[1]

    @cached_property
    def scene(self) -> Scene:
        """Node i of part p is node p·q + i."""
        graph = nx.empty_graph([f"{part}{i + 1}" for part, i in product("abc", range(self.q))], nx.DiGraph)
        for (side, u, v), w in np.ndenumerate(self.weights):
            if w < np.inf:
                graph.add_edge(f"{SIDES[side][0]}{u + 1}", f"{SIDES[side][1]}{v + 1}", weight=int(w))
        return make_scene(_placed(graph), to_network(graph), range(self.q), [])

    def sides(self, triangle: Triangle) -> list[int]:
        """Their weights."""
        corners = triangle.a, triangle.b, triangle.c, triangle.a
        return [int(self.weights[side, u, v]) for side, (u, v) in enumerate(pairwise(corners))]

    def corners(self, triangle: Triangle) -> list[int]:
        """Once round, in the scene."""
        return [triangle.a, self.q + triangle.b, 2 * self.q + triangle.c, triangle.a]

    def described(self, triangle: Triangle) -> dict[str, str]:
        """For the placeholders."""
        walk = arrows([named(self.scene.names[node]) for node in self.corners(triangle)])
        terms = " + ".join(f"({w})" if w < 0 and i else str(w) for i, w in enumerate(self.sides(triangle)))
        return {"triangle": walk, "sum": f"{terms} = {triangle.weight}".replace("-", "−")}

    def lit(self, triangle: Triangle) -> tuple[Lit, ...]:
        ends = [arc[:2] for arc in self.scene.arcs]
        arcs = tuple(ends.index(side) for side in pairwise(self.corners(triangle)))
        return (Lit("cycle" if triangle.weight < 0 else "route", arcs, TEXT.label("triangle")),)

    def reduction(self) -> Reduction:
        reduction = reduce(*self.weights)
        _placed(reduction.graph).graph.update(source=reduction.ends[0], target=reduction.ends[1])
        return reduction


def own_parts() -> Parts:
    """Those behind the example "hidden_triangle"."""
    weights = np.full((3, 4, 4), np.inf)
    for side, edges in enumerate(OWN):
        for (u, v), w in edges.items():
            weights[side, u - 1, v - 1] = w
    return Parts(weights)


def parts_of(network: Network) -> Parts | None:
    """Round the lightest triangles with whole weights, if there is one. Parts may share a node."""
    W = np.full((network.n, network.n), np.inf)
    for u, v, w in zip(network.tail, network.head, map(network.number, network.weight), strict=True):
        if u != v and isinstance(w, int) and abs(w) <= HEAVIEST:
            W[u, v] = min(W[u, v], w)
    through = np.array([(W[a, :, None] + W + W[:, a]).min() for a in range(network.n)])
    if np.isinf(through.min()):
        return None
    A = through.argsort(kind="stable")[:MOST_NODES].tolist()
    best = [divmod(int((W[a, :, None] + W + W[:, a]).argmin()), network.n) for a in A if through[a] < np.inf]
    B, C = (list(dict.fromkeys([*part, *A]))[: len(A)] for part in zip(*best, strict=True))
    return Parts(np.array([W[np.ix_(*pair)] for pair in [(A, B), (B, C), (C, A)]]), (A, B, C))


def _placed(graph: nx.DiGraph) -> nx.DiGraph:
    """Each aᵢ stands where its edge of the path will, with B above and C below."""
    for name, data in graph.nodes.items():
        shift, y = {"p": (0, 0), "a": (-70, 0), "b": (-160, 120), "c": (-160, -120)}[name[0]]
        data["pos"] = 200 * int(name[1:]) + shift, y
    return graph
