"""The naive method: fail each edge of P in turn and search the whole graph again.

Cost: one run of SciPy's Dijkstra for each edge of P, on the costs that make negative weights harmless.
"""

from array import array

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csgraph

from replpaths.graph.distances import NONE, adjacency
from replpaths.graph.network import Ints
from replpaths.graph.problem import Problem
from replpaths.notes import Note, silent
from replpaths.result import Answer
from replpaths.solvers.options import Options


def solve(problem: Problem, options: Options, note: Note = silent, first: int = 0) -> list[Answer | None]:
    """The answers for the edges of P from number `first` on.

    Notes "search" for each, with the `edges` that it answered (1) and the `nodes` and `arcs` that it scanned.
    """
    network, costs = problem.network, problem.costs.copy()
    tracer, degree = Tracer(problem), np.diff(costs.indptr)
    answers: list[Answer | None] = []
    for i in range(first, len(problem.P_arcs)):
        failed = problem.failing[i]
        costs.data[failed] = np.inf
        (extra,), (parent,) = csgraph.dijkstra(costs, True, [problem.s], return_predecessors=True)
        costs.data[failed] = problem.costs.data[failed]
        answers.append(tracer.answer(i, extra[problem.t], parent) if extra[problem.t] < np.inf else None)
        missed = (extra == np.inf).nonzero()[0]
        note("search", edges=1, nodes=network.n - len(missed), arcs=costs.nnz - int(degree[missed].sum()))
        note("progress", done=i + 1, total=len(problem.P_arcs))
    return answers


class Tracer:
    """From a search's parents to a detour. A Python step for each node would outlast the search."""

    def __init__(self, problem: Problem) -> None:
        self.problem, n = problem, problem.network.n
        self.lightest = problem.network.arc_finder(problem.arcs)
        self.parents = adjacency(n, np.arange(n), np.arange(n), np.ones(n))
        self.stop = np.full(n, NONE, np.intc)  # node -> its index in P
        self.stop[problem.P] = range(len(problem.P))
        # One path is much like the last, so each node remembers how it was entered: by which arc, from where.
        self.arc, self.tail = np.empty(n, np.intc), np.full(n, NONE, np.intc)

    def answer(self, i: int, extra: float, parent: NDArray[np.int32]) -> Answer:
        """Only the part that gets past edge i is kept. Before and after it, P is as short."""
        problem = self.problem
        parent[parent < 0] = problem.s
        self.parents.indices = parent  # an arc from each node to its parent, so t reaches just its path
        path = csgraph.breadth_first_order(self.parents, problem.t, return_predecessors=False)[::-1]
        nodes = path.astype(np.intp)
        stops = self.stop.take(nodes)
        last = (stops > i).argmax()
        first = (stops[:last] != NONE).nonzero()[0][-1]
        leave, rejoin = stops.item(first), stops.item(last)
        if last - first == rejoin - leave == 1:
            detour = array("i", [self._twin(problem.P_arcs[i])])
        else:
            detour = array("i", self._arcs(path[first:last], nodes[first + 1 : last + 1]).tobytes())
        return Answer(problem.length + int(extra), detour, None, problem.P_arcs, leave, rejoin)

    def _twin(self, failed: int) -> int:
        """The next arc is the lightest that is parallel to it."""
        return int(self.problem.arcs[self.problem.entries([failed])[0] + 1])

    def _arcs(self, tails: NDArray[np.int32], heads: Ints) -> NDArray[np.intc]:
        new = (self.tail.take(heads) != tails).nonzero()[0]
        u, v = tails[new], heads[new]
        self.tail[v], self.arc[v] = u, self.lightest(u, v)
        return self.arc.take(heads)
