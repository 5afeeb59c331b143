"""The naive method: fail each edge of P in turn and search the whole graph again.

Cost: one run of SciPy's Dijkstra for each edge of P, on the costs that make negative weights harmless.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csgraph

from replpaths.graph.network import Ints
from replpaths.graph.problem import Problem
from replpaths.notes import Note, silent
from replpaths.result import Answer
from replpaths.solvers.options import Options


def solve(problem: Problem, options: Options, note: Note = silent) -> list[Answer | None]:
    return solve_from(problem, 0, note)


def solve_from(problem: Problem, first: int, note: Note) -> list[Answer | None]:
    """The answers for the edges of P from number `first` on.

    Notes "search" for each, with the `edges` that it answered (1) and the `nodes` and `arcs` that it scanned.
    """
    network, costs = problem.network, problem.costs.copy()
    pairs = (network.tail * network.n + network.head)[problem.arcs]
    degree = np.diff(costs.indptr)
    answers: list[Answer | None] = []
    for i in range(first, len(problem.P_arcs)):
        failed = problem.failing(i)
        costs.data[failed] = np.inf
        (extra,), (parent,) = csgraph.dijkstra(costs, True, [problem.s], return_predecessors=True)
        answer = None
        if extra[problem.t] < np.inf:
            path = _path_to(problem.t, parent)
            entries = pairs.searchsorted(path[:-1] * network.n + path[1:])  # of parallel arcs, the lightest
            entries += costs.data[entries] == np.inf  # or the next, if that is the one that failed
            answer = Answer(problem.length + int(extra[problem.t]), problem.arcs[entries].tolist())
        answers.append(answer)
        costs.data[failed] = problem.costs.data[failed]
        settled = extra < np.inf
        note("search", edges=1, nodes=int(np.count_nonzero(settled)), arcs=int((degree * settled).sum()))
        note("progress", done=i + 1, total=len(problem.P_arcs))
    return answers


def _path_to(node: int, parent: NDArray[np.int32]) -> Ints:
    step, nodes = parent.data, [node]
    while (node := step[node]) >= 0:
        nodes.append(node)
    return np.fromiter(reversed(nodes), np.int64, len(nodes))
