"""The three parts in which the lesson on hardness looks for triangles, and where their nodes stand."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product

import networkx as nx
import numpy as np

from replpaths.applications.triangles import Reduction, Triangle, reduce
from replpaths.graph.distances import Floats
from replpaths.graph.network import Network, to_network
from replpaths.lessons.narration.phrases import Words, arrows, named
from replpaths.lessons.setup.scene import make_scene
from replpaths.lessons.topics.related.hardness import TEXT
from replpaths.lessons.trace.frames import Lit, Scene

COPIED = 3  # triangles, from a user's graph
HEAVIEST = 10**6  # so that the tolls stay exact, and can be read
SIDES = "ab", "bc", "ca"
OWN = (
    {(1, 1): 2, (2, 1): 1, (2, 2): 3, (3, 3): -2, (3, 4): -1},
    {(1, 1): -1, (1, 2): 4, (2, 2): -3, (3, 3): 3, (4, 4): -2},
    {(1, 1): 1, (2, 2): 1, (3, 3): -4, (4, 4): 2},
)

Corners = tuple[int, int, int]


@dataclass(frozen=True, eq=False)
class Parts:
    weights: Floats  # weights[side, u, v], for A → B, B → C and C → A; ∞ for no edge
    copied: tuple[Corners, ...] = ()  # the nodes of a user's graph that a₁, b₁, c₁ and so on are copies of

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

    def corners(self, triangle: Triangle) -> list[int]:
        """Once round, in the scene."""
        return [triangle.a, self.q + triangle.b, 2 * self.q + triangle.c, triangle.a]

    def described(self, say: Words, triangle: Triangle) -> dict[str, str]:
        """For the placeholders."""
        walk = arrows([named(self.scene.names[node]) for node in self.corners(triangle)])
        a, b, c = triangle.a, triangle.b, triangle.c
        return {"triangle": walk, "sum": say.sum(self.weights[(0, 1, 2), (a, b, c), (b, c, a)].tolist())}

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
    """A few light triangles with whole weights, side by side, if there is one. They may share nodes."""
    W = np.full((network.n, network.n), np.inf)
    for u, v, w in zip(network.tail, network.head, map(network.number, network.weight), strict=True):
        if u != v and isinstance(w, int) and abs(w) <= HEAVIEST:
            W[u, v] = min(W[u, v], w)
    copied = _light_triangles(W)
    if not copied:
        return None
    weights = np.full((3, COPIED, COPIED), np.inf)
    for i, corners in enumerate(copied):
        weights[:, i, i] = _edges(W, corners, corners)
    # One edge on to the next triangle makes a detour that is no triangle. More would crowd the picture.
    for i, neighbours in enumerate(pairwise(copied)):
        onward = _edges(W, *neighbours)
        side = min(0, 2, 1, key=lambda side: np.isinf(onward[side]))  # one from b to c would graze an a-node
        weights[side, i, i + 1] = onward[side]
    return Parts(weights, copied)


def _light_triangles(W: Floats) -> tuple[Corners, ...]:
    """The lightest of all. Each later one is, if possible, another that an edge leads on to."""
    weights: dict[Corners, float] = {}  # of the lightest triangle through each node
    for a in range(len(W)):
        totals = W[a, :, None] + W + W[:, a]
        if totals.min() < np.inf:
            weights[a, *divmod(int(totals.argmin()), len(W))] = totals.min()
    left = sorted(weights, key=weights.__getitem__)
    chosen = [left.pop(0)] if left else []

    def merit(corners: Corners) -> tuple[bool, bool]:
        return bool(_edges(W, chosen[-1], corners).min() < np.inf), set(corners) not in map(set, chosen)

    while left and len(chosen) < COPIED:
        chosen.append(max(left, key=merit))
        left.remove(chosen[-1])
    return tuple(chosen)


def _edges(W: Floats, tails: Corners, heads: Corners) -> Floats:
    """From a to b, from b to c, and from c to a."""
    return W[tails, np.roll(heads, -1)]


def _placed(graph: nx.DiGraph) -> nx.DiGraph:
    """Each aᵢ stands where its edge of the path will, with B above and C below."""
    for name, data in graph.nodes.items():
        shift, y = {"p": (0, 0), "a": (-70, 0), "b": (-160, 120), "c": (-160, -120)}[name[0]]
        data["pos"] = 200 * int(name[1:]) + shift, y
    return graph
