"""Undirected graphs, after Malik, Mittal and Gupta, and Hershberger and Suri: two trees and a crossing link.

X holds the shortest paths from s, and Y those to t. A failed edge of P cuts X in two, and its replacement
goes down X, over one link between the halves, and on by Y.

Cost: two searches and a sort, O(m log n), and the time to write the detours down.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csgraph

from replpaths.graph.distances import NONE, Floats
from replpaths.graph.network import Ints
from replpaths.graph.problem import Problem, meeting_points
from replpaths.notes import Note, silent
from replpaths.result import Answer
from replpaths.solvers.collect import winners, without_cycles
from replpaths.solvers.options import Options, check_suitable
from replpaths.solvers.split import arcs_off_path


@dataclass(frozen=True, eq=False)
class Tree:
    """Shortest paths from s or to t. It contains P."""

    problem: Problem
    distance: Floats  # node -> its distance from or to the root; ∞ outside the problem
    arc: Ints  # node -> the arc that joins it to its parent
    parent: Ints  # arc -> its end that is nearer the root

    @cached_property
    def block(self) -> Ints:
        """Node -> the index of the first node of P on its way to the root."""
        return meeting_points(self.problem, self.arc, self.parent)

    def to_path(self, node: int) -> list[int]:
        """The arcs on that way, starting at the node."""
        arcs = []
        while node not in self.problem.path_index:
            arcs.append(self.arc.item(node))
            node = self.parent.item(arcs[-1])
        return arcs


@dataclass(frozen=True, eq=False)
class Crossings:
    """The arc (u, v) = arcs[c] offers d[c] = d(s, u) + w + d(v, t) to the edges j[c] ≤ i < k[c] of P."""

    X: Tree
    Y: Tree
    arcs: Ints
    j: Ints  # the block of u
    k: Ints  # the block of v
    d: Ints

    def __len__(self) -> int:
        return len(self.arcs)

    def ends(self, c: int) -> tuple[int, int]:
        network = self.X.problem.network
        return network.tail.item(self.arcs[c]), network.head.item(self.arcs[c])

    def walk(self, c: int) -> list[int]:
        """The arcs from s to t that d[c] adds up. On a directed graph the failed edge may be among them."""
        (u, v), P_arcs = self.ends(c), self.X.problem.P_arcs
        middle = [*reversed(self.X.to_path(u)), self.arcs.item(c), *self.Y.to_path(v)]
        return P_arcs[: self.j[c]] + middle + P_arcs[self.Y.block[v] :]

    def detour(self, c: int) -> tuple[list[int], int]:
        """With two-way links: the arcs from stop j[c] on, and a stop from k[c] on at which they rejoin P."""
        u, v = self.ends(c)
        # Y may use the failed edge. Then X, walked backwards, is as short.
        onward, tree = (self.Y.to_path(v), self.Y) if self.Y.block[v] >= self.k[c] else (self.up_X(v), self.X)
        return [*reversed(self.X.to_path(u)), self.arcs.item(c), *onward], tree.block.item(v)

    def way_round(self, c: int) -> list[int]:
        """The whole of that walk. It is as long as `walk`, and avoids the edges that get the offer."""
        (detour, rejoin), P_arcs = self.detour(c), self.X.problem.P_arcs
        return P_arcs[: self.j[c]] + detour + P_arcs[rejoin:]

    def up_X(self, v: int) -> list[int]:
        """The arcs from v to P against X. Only this needs two-way links."""
        network, down = self.X.problem.network, self.X.to_path(v)
        return self._lightest(network.head[down], network.tail[down]).tolist()

    @cached_property
    def _lightest(self) -> Callable[[Ints, Ints], Ints]:
        return self.X.problem.network.arc_finder(self.X.problem.arcs)


def obstacle(problem: Problem) -> str:
    network = problem.network
    if network.directed:
        return "needs an undirected graph, and this one is directed"
    arcs = problem.arcs[np.argsort(network.link[problem.arcs], kind="stable")]
    there, back = arcs[::2], arcs[1::2]
    is_even = all(np.array_equal(value[there], value[back]) for value in (network.link, network.weight))
    return "" if is_even else "needs each link to weigh the same in both directions"


def solve(problem: Problem, options: Options, note: Note = silent) -> list[Answer | None]:
    """Notes what `offers` does, and then "done" with the `answers`."""
    check_suitable("two_trees", obstacle(problem))
    crossings, taken = offers(problem, note)
    answers: list[Answer | None] = [None] * len(problem.P_arcs)
    done = 0
    for c, edges in taken.items():
        answer = without_cycles(problem, crossings.j.item(c), *crossings.detour(c))
        for i in edges:
            answers[i] = answer
        done += len(edges)
        note("progress", done=done, total=len(answers))
    note("done", answers=answers)
    return answers


def offers(problem: Problem, note: Note = silent) -> tuple[Crossings, dict[int, list[int]]]:
    """The crossings, and for each that is the least for some edges of P, those edges.

    These steps run on any graph. On a directed one an offer is only a lower bound.

    - "trees": `X` and `Y`. The blocks are X.block.
    - "crossings": `crossings`.
    - "least", for each winner, shortest first: `c` and its `edges`.
    """
    network = problem.network
    X, Y = tree_from_s(problem), Tree(problem, problem.to_t, problem.next_arc, network.head)
    for _ in X, Y:
        note("search", nodes=len(problem.nodes), arcs=len(problem.arcs))
    note("trees", X=X, Y=Y)
    arcs = arcs_off_path(problem)
    arcs = arcs[X.block[network.tail[arcs]] < X.block[network.head[arcs]]]
    u, v = network.tail[arcs], network.head[arcs]
    d = (X.distance[u] + network.weight[arcs] + Y.distance[v]).astype(np.int64)
    crossings = Crossings(X, Y, arcs, X.block[u], X.block[v], d)
    note("crossings", crossings=crossings)
    taken = {}
    for _, c, edges in winners(crossings.j, crossings.k, d, len(problem.P_arcs)):
        taken[c] = edges
        note("least", c=c, edges=edges)
    return crossings, taken


def tree_from_s(problem: Problem) -> Tree:
    network, nodes = problem.network, problem.nodes
    (extra,), (parent,) = csgraph.dijkstra(problem.costs, True, [problem.s], return_predecessors=True)
    distance, arc = np.full(network.n, np.inf), np.full(network.n, NONE)
    distance[nodes] = extra[nodes] + problem.length - problem.to_t[nodes]
    children = np.flatnonzero(parent >= 0)
    arc[children] = network.arc_finder(problem.arcs)(parent[children], children)
    arc[problem.P[1:]] = problem.P_arcs
    return Tree(problem, distance, arc, network.tail)
