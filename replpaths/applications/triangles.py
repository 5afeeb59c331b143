"""Hardness, after Vassilevska Williams and Williams: replacement paths find a negative triangle.

Parts A, B and C have q nodes each. Edge i of a path of weight 0 stands for aᵢ, and a detour through B and C
for a triangle. Leaving earlier or returning later costs another K, which is more than any triangle.
The weights grow to about qK, so a bound that is linear in the largest weight gains nothing here.
"""

from dataclasses import dataclass

import networkx as nx
import numpy as np
from numpy.typing import ArrayLike

from replpaths.errors import InputError
from replpaths.graph.network import to_network
from replpaths.graph.problem import make_problem
from replpaths.notes import Note, silent
from replpaths.solvers import Solver
from replpaths.solvers.options import Options


@dataclass(frozen=True)
class Triangle:
    a: int  # indices into the parts, from 0
    b: int
    c: int
    weight: int


@dataclass(frozen=True, eq=False)
class Reduction:
    """Its nodes are named p0 … pq, b1 … bq and c1 … cq. Those of B and C have their `index`."""

    graph: nx.DiGraph
    q: int
    M: int  # no weight of the parts is beyond ±M
    K: int

    @property
    def ends(self) -> tuple[str, str]:
        return "p0", f"p{self.q}"

    def weight(self, replacement: int) -> int | None:
        """Of the triangle behind a replacement of this length; None if it had to pay a further K."""
        return replacement - self.q * self.K - 3 * self.M if replacement < (self.q + 1) * self.K else None


def reduce(AB: ArrayLike, BC: ArrayLike, CA: ArrayLike) -> Reduction:
    """The matrices are q × q and hold whole weights, with ∞ for no edge. AB[a, b] is the edge a → b."""
    parts = [np.asarray(part, float) for part in (AB, BC, CA)]
    q = parts[0].shape[0] if parts[0].ndim else 0
    if not q or any(part.shape != (q, q) for part in parts):
        raise InputError("The three matrices must be square, of one size, and not empty.")
    weights = np.concatenate([part[part != np.inf] for part in parts])
    if not np.isfinite(weights).all() or (weights % 1).any():
        raise InputError("The weights must be whole numbers, or ∞ for no edge.")
    M = int(np.abs(weights).max(initial=1))
    K = 6 * M + 1
    ab, bc, ca = (
        [(u + 1, v + 1, int(w) + M) for (u, v), w in np.ndenumerate(p) if w < np.inf] for p in parts
    )
    graph = nx.DiGraph()
    nx.add_path(graph, [f"p{i}" for i in range(q + 1)], weight=0)
    graph.add_nodes_from((f"{part}{index + 1}", {"index": index}) for part in "bc" for index in range(q))
    graph.add_weighted_edges_from((f"p{i - 1}", f"b{b}", w + (q - i) * K) for i, b, w in ab)
    graph.add_weighted_edges_from((f"b{b}", f"c{c}", w) for b, c, w in bc)
    graph.add_weighted_edges_from((f"c{c}", f"p{i}", w + i * K) for c, i, w in ca)
    return Reduction(graph, q, M, K)


def lightest_triangles(
    reduction: Reduction, solver: Solver, options: Options, note: Note = silent
) -> list[Triangle | None]:
    """For each node of A, the lightest triangle through it, if it is on one.

    Notes "solved" with the `problem` and its `answers`, then "triangle" for each `a`: `answer`, `triangle`.
    """
    network = to_network(reduction.graph)
    problem = make_problem(network, *reduction.ends)
    answers = solver(problem, options)
    note("solved", problem=problem, answers=answers)
    triangles: list[Triangle | None] = []
    for a, answer in enumerate(answers):
        triangle = None
        if answer and (weight := reduction.weight(int(network.number(answer.length)))) is not None:
            inner = network.named(network.head.take(answer.detour[:2]))
            b, c = (reduction.graph.nodes[name]["index"] for name in inner)
            triangle = Triangle(a, b, c, weight)
        triangles.append(triangle)
        note("triangle", a=a, answer=answer, triangle=triangle)
    return triangles


def negative_triangle(triangles: list[Triangle | None]) -> Triangle | None:
    """The lightest of them, if it is negative."""
    negative = (triangle for triangle in triangles if triangle and triangle.weight < 0)
    return min(negative, key=lambda triangle: triangle.weight, default=None)
